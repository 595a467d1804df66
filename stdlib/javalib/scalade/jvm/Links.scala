package scalade.jvm

import java.lang.Math
import scalade.runtime.Native

/** An object of which the JVM holds all or part. The linker implements the accessors. */
trait Linked {
  def scalade$link: Link
  def scalade$link_=(link: Link): Unit
}

/** Stands for an object that Java made. */
private[jvm] trait Proxy extends Linked

/** Ties an object of the JVM to a native one. Each side keeps alive what the other side's object needs:
 *
 *  | the state is in | `ref` | the native object |
 *  |---|---|---|
 *  | the JVM | global | weakly in `cell` |
 *  | the native object | weak | `held` |
 *  | both | global | `held` |
 */
final class Link(private[jvm] val javaClass: JavaClass, val hash: Int) {
  var ref: Long = _
  var isWeak: Boolean = _
  var held: AnyRef = _
  var cell: Array[Long] = _
  /** Whether Java has made the mirror, and may have filled its fields since. */
  var isFresh: Boolean = _
  var nextByJava: Link = _
  var nextByNative: Link = _

  /** Null if the collector has dropped it. */
  def native: AnyRef = if (held ne null) held else Native.readWeak(cell)
}

/** Lets the full collections of one side, for the links' sake, take an eighth of the time. */
private final class Pace {
  @volatile private[this] var restUntil = System.nanoTime()

  def isDue: Boolean = System.nanoTime() - restUntil >= 0

  def spend(collect: => Unit): Unit = {
    val start = System.nanoTime()
    collect
    restUntil = start + (System.nanoTime() - start) * 8
  }
}

/** All links, so that an object has one counterpart at a time. */
private[jvm] object Links {
  private final val LeastLimit = 1 << 12

  private[this] var byJava = new Array[Link](LeastLimit)
  /** Those of native objects that have no `link` of their own. */
  private[this] var byNative = new Array[Link](LeastLimit)
  private[this] var count = 0
  private[this] var weakCount = 0
  private[this] var limit = LeastLimit
  /** A weak reference that shows when the JVM has collected. */
  private[this] var sentinel = 0L
  private[this] var added = 0
  private[this] val javaPace, nativePace = new Pace

  /** The link of a Java object, or null. The caller holds the lock. */
  private def find(ref: Long, hash: Int, env: Long): Link = {
    var link = byJava(hash & byJava.length - 1)
    while ((link ne null) && (link.hash != hash || (link.native eq null) || !Jni.isSame(env, link.ref, ref))) link = link.nextByJava
    link
  }

  private def insert(link: Link): Unit = {
    link.nextByJava = byJava(link.hash & byJava.length - 1)
    byJava(link.hash & byJava.length - 1) = link
    if (link.isWeak) {
      val bucket = Native.identityHash(link.held) & byNative.length - 1
      link.nextByNative = byNative(bucket)
      byNative(bucket) = link
      weakCount += 1
    }
    count += 1
  }

  /** The native counterpart of a Java object, which is made if there is none. */
  def counterpart(ref: Long, javaClass: JavaClass, java: Crossing): AnyRef = {
    val hash = Jni.identityHash(Jvm.tools, ref)
    var native: AnyRef = null
    var isNew = false
    var isFresh = false
    synchronized {
      var link = find(ref, hash, java.env)
      if (link ne null) native = link.native
      if (native eq null) {
        native = allocate(javaClass)
        link = add(native, ref, hash, javaClass, java.env)
        link.isFresh = link.isWeak
        isNew = true
      }
      isFresh = link.isFresh
      link.isFresh = false
    }
    if (isFresh) Fields.load(native, ref, java)
    if (isNew) {
      if (native.isInstanceOf[Throwable]) java.addJavaFrames(native.asInstanceOf[Throwable], ref)
      afterAdding(java)
    }
    native
  }

  private def allocate(javaClass: JavaClass): AnyRef =
    Generated.allocate(if ((javaClass.known eq javaClass.exact) && javaClass.known.own >= 0) javaClass.known.own else javaClass.proxy)

  private def add(native: AnyRef, ref: Long, hash: Int, javaClass: JavaClass, env: Long): Link = {
    val link = new Link(javaClass, hash)
    link.isWeak = !native.isInstanceOf[Linked]
    link.ref = if (link.isWeak) Jni.newWeak(env, ref) else Jni.newGlobal(env, ref)
    if (!link.isWeak) native.asInstanceOf[Linked].scalade$link = link
    if (native.isInstanceOf[Proxy] && !javaClass.known.hasNativeState) {
      link.cell = new Array[Long](1)
      Native.registerWeak(link.cell, native)
    } else link.held = native
    insert(link)
    link
  }

  /** The native half of an object whose constructor Java is running. */
  def newborn(ref: Long, isFresh: Boolean, java: Crossing): AnyRef = {
    val javaClass = java.classOf(ref)
    val native = allocate(javaClass)
    synchronized { add(native, ref, Jni.identityHash(Jvm.tools, ref), javaClass, java.env).isFresh = isFresh }
    afterAdding(java)
    native
  }

  /** A local reference to the mirror of a native object, or 0. */
  def mirror(native: AnyRef, env: Long): Long = synchronized {
    var link = byNative(Native.identityHash(native) & byNative.length - 1)
    var ref = 0L
    while ((link ne null) && ref == 0) {
      if (link.held eq native) ref = Jni.newLocal(env, link.ref)
      link = link.nextByNative
    }
    ref
  }

  /** Ties a native object to a new Java one, unless another thread was quicker. Gives the one that counts. */
  def tie(native: AnyRef, ref: Long, java: Crossing): Long = {
    val javaClass = java.classOf(ref)
    val tied = synchronized {
      val rival = mirror(native, java.env)
      if (rival == 0) add(native, ref, Jni.identityHash(Jvm.tools, ref), javaClass, java.env)
      if (rival == 0) ref else rival
    }
    afterAdding(java)
    tied
  }

  // Releasing

  /** Neither collector feels the memory that its garbage holds on the other side, so this makes them run: when the links
   *  have doubled, and when the JVM has needed a collection itself. */
  private def afterAdding(java: Crossing): Unit = {
    added += 1
    if (count >= limit || (added & 15) == 0 && synchronized(Jni.isSame(java.env, sentinel, 0L))) release(java)
  }

  @noinline private def release(java: Crossing): Unit = {
    val before = count
    Native.collectYoung()
    sweep(java)
    if (count > before / 2) {
      val (ofJava, ofNative) = (weakCount > count / 2 && javaPace.isDue, weakCount < count - count / 4 && nativePace.isDue)
      if (ofJava) javaPace.spend(collectJava(java))
      if (ofNative) nativePace.spend(Native.collect())
      if (ofJava || ofNative) sweep(java)
    }
  }

  private def collectJava(java: Crossing): Unit = java.call("s java/lang/System gc ()V", 0L)

  def collectBoth(): Unit = Crossing.within(new Errand {
    def run(java: Crossing): AnyRef = {
      Native.collect()
      sweep(java)
      collectJava(java)
      sweep(java)
      Native.collect()
      null
    }
  })

  /** Drops the links whose weak end is dead, and sizes the tables for the rest. */
  private def sweep(java: Crossing): Unit = {
    val env = java.env
    val garbage = Jni.newWeak(env, Jni.newString(env, ""))
    synchronized {
      var living: Link = null
      var survivors = 0
      var i = 0
      while (i < byJava.length) {
        var link = byJava(i)
        while (link ne null) {
          val next = link.nextByJava
          if (link.isWeak && Jni.isSame(env, link.ref, 0L)) Jni.deleteWeak(env, link.ref)
          else if (link.native eq null) Jni.deleteGlobal(env, link.ref)
          else {
            link.nextByJava = living
            living = link
            survivors += 1
          }
          link = next
        }
        i += 1
      }
      limit = Math.max(LeastLimit, 2 * survivors)
      byJava = new Array[Link](Integer.highestOneBit(limit))
      byNative = new Array[Link](byJava.length)
      count = 0
      weakCount = 0
      while (living ne null) {
        val link = living
        living = link.nextByJava
        insert(link)
      }
      if (sentinel != 0) Jni.deleteWeak(env, sentinel)
      sentinel = garbage
    }
  }
}
