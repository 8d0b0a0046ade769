package org.teavm.classlib.java.util.concurrent.locks;

/** The native binary has one thread, so there is nobody to keep out. */
public final class TReentrantLock implements TLock {
  @Override
  public void lock() {}

  @Override
  public void unlock() {}
}
