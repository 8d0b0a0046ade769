package org.teavm.classlib.java.util.concurrent.locks;

/** The part of {@code Lock} that JMustache uses. TeaVM finds its class library by these names. */
public interface TLock {
  void lock();

  void unlock();
}
