package scalade.runtime

/** What the run-time core needs from generated code and from the runtime. Callers check nulls and bounds first.
 *
 *  The linker never runs the constructor of a module of this package that has no fields.
 */
object Native {
  // The process

  /** Calls the program's `main`. */
  @native def runMain(arguments: Array[String]): Unit
  /** The address of an argument's text, or 0 just after the last. */
  @native def argument(index: Int): Long
  /** The address of a text `name=value`, or 0 just after the last. */
  @native def environment(index: Int): Long
  /** Copies as much as fits of the text at an address; returns its whole length. */
  @native def copyText(address: Long, bytes: Array[Byte]): Int
  @native def exit(status: Int): Unit
  @native def nanoTime(): Long
  @native def currentTimeMillis(): Long
  @native def currentTimeNanos(): Long
  @native def processors(): Int
  /** False on x86-64. */
  @native def isAarch64(): Boolean

  // Objects

  @native def classOf(value: AnyRef): Class[_]
  @native def identityHash(value: AnyRef): Int
  /** A shallow copy of an object or an array. */
  @native def cloneObject(value: AnyRef): AnyRef
  /** A new array of the given class of arrays. */
  @native def allocate(arrayClass: Class[_], length: Int): AnyRef
  @native def arrayLength(array: AnyRef): Int
  /** Does a `System.arraycopy` that is sure to succeed; otherwise does nothing and returns false. */
  @native def copyArray(source: AnyRef, from: Int, target: AnyRef, to: Int, count: Int): Boolean
  /** All the string literals of the program. */
  @native def literals(): Array[String]

  // Classes

  /** 0 for a class, 1 an interface, 2 a primitive type, 3 an array of primitives, 4 an array of references. */
  @native def classKind(of: Class[_]): Int
  @native def classModifiers(of: Class[_]): Int
  /** The address of the name of a class that is not an array's. */
  @native def className(of: Class[_]): Long
  /** The address of a class's name within the class that encloses it, which is empty if there is none. */
  @native def nestedName(of: Class[_]): Long
  /** The superclass, or the class of an array's elements, or null. */
  @native def classParent(of: Class[_]): Class[_]
  /** A direct interface, or null after the last. */
  @native def classInterface(of: Class[_], index: Int): Class[_]
  @native def arrayClass(element: Class[_]): Class[_]
  @native def isSubclass(of: Class[_], ancestor: Class[_]): Boolean

  // Stack traces

  /** Notes the return addresses on this thread's stack, innermost first; returns their number. */
  @native def captureTrace(): Int
  /** Copies the addresses that this thread noted last. */
  @native def copyTrace(addresses: Array[Long]): Unit
  /** Whether a return address stands for more than `depth` frames. If so, stores four facts of that frame: the
   *  addresses of the names of its class, method and file, and its line. */
  @native def describeFrame(address: Long, depth: Int, facts: Array[Long]): Boolean

  // Memory

  @native def collect(): Unit
  /** Collects as when the nursery is full, or does nothing if the collector has none. */
  @native def collectYoung(): Unit
  /** The number of collections so far. */
  @native def collections(): Long
  @native def totalMemory(): Long
  @native def freeMemory(): Long
  @native def maxMemory(): Long
  /** Makes the only element of `cell` refer to `referent` until that is no longer reachable, and then 0. */
  @native def registerWeak(cell: Array[Long], referent: AnyRef): Unit
  @native def readWeak(cell: Array[Long]): AnyRef
  /** When memory runs out, the runtime clears the only element of this array, which must stay reachable, and tries again. */
  @native def registerSoftRoot(root: Array[AnyRef]): Unit

  // Threads

  /** Calls `Hooks.runThread` on a new thread; false if the system refuses. The caller keeps `body` alive. */
  @native def startThread(body: AnyRef, stackSize: Long): Boolean
  /** The body that this thread was started with; null on the main thread. */
  @native def currentThread(): AnyRef
  @native def yieldThread(): Unit
  /** Takes the permit, the array's only element, or sleeps until it is given, or for no reason, or for at most a
   *  positive number of nanoseconds. */
  @native def park(permit: Array[Int], nanoseconds: Long): Unit
  @native def unpark(permit: Array[Int]): Unit
  @native def holdsMonitor(of: AnyRef): Boolean
  /** Takes what the thread was started with, or null for the main thread. */
  @native def awaitsMonitor(thread: AnyRef): Boolean
  /** Lets other threads enter a monitor that this one holds, until it calls `resumeMonitor`. */
  @native def suspendMonitor(of: AnyRef): Unit
  @native def resumeMonitor(of: AnyRef): Unit

  // Sequentially consistent operations on an element

  @native def loadLong(array: Array[Long], index: Int): Long
  /** Returns the previous value. */
  @native def swapLong(array: Array[Long], index: Int, value: Long): Long
  /** Returns the previous value. */
  @native def addLong(array: Array[Long], index: Int, delta: Long): Long
  @native def compareAndSetLong(array: Array[Long], index: Int, expected: Long, value: Long): Boolean
  @native def loadReference(array: Array[AnyRef], index: Int): AnyRef
  @native def compareAndSetReference(array: Array[AnyRef], index: Int, expected: AnyRef, value: AnyRef): Boolean
}

/** Reads the texts that `Native` gives by address. */
object Texts {
  def at(address: Long): String = {
    val bytes = new Array[Byte](Native.copyText(address, new Array[Byte](0)))
    Native.copyText(address, bytes)
    new String(bytes)
  }
}
