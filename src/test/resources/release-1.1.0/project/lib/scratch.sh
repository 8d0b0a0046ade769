# @description Not for the docs.
scratch() { :; }
