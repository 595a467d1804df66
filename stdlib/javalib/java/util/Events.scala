package java.util

class EventObject(protected var source: AnyRef) extends java.io.Serializable {
  if (source eq null) throw new IllegalArgumentException("null source")

  def getSource(): AnyRef = source
  override def toString(): String = getClass().getName() + "[source=" + source + "]"
}

trait Observer {
  def update(subject: Observable, argument: Any): Unit
}

class Observable {
  /** The latest first, which is the order of notification. */
  private[this] val observers = new ArrayList[Observer]()
  private[this] var changed = false

  def addObserver(observer: Observer): Unit = synchronized {
    if (!observers.contains(Objects.requireNonNull(observer))) observers.add(0, observer)
  }

  def deleteObserver(observer: Observer): Unit = synchronized(observers.remove(observer))
  def deleteObservers(): Unit = synchronized(observers.clear())
  def countObservers(): Int = synchronized(observers.size())
  def hasChanged(): Boolean = synchronized(changed)
  protected def setChanged(): Unit = synchronized(changed = true)
  protected def clearChanged(): Unit = synchronized(changed = false)
  def notifyObservers(): Unit = notifyObservers(null)

  def notifyObservers(argument: Any): Unit = {
    val due = new ArrayList[Observer]()
    synchronized { if (changed) { due.addAll(observers); clearChanged() } }
    Collections.each(due)(_.update(this, argument))
  }
}
