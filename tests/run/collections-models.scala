// Seeded random operations on each data structure, compared at every step with a plain array.
import scala.collection.{immutable, mutable}

object Models {
  var state = 2008L
  def random(bound: Int): Int = {
    state = state * 6364136223846793005L + 1442695040888963407L
    ((state >>> 33) % bound).toInt
  }

  def trial(name: String, steps: Int)(step: => Boolean) {
    val failure = (0 until steps).find(_ => !step)
    println(name + failure.map(" fails at step " + _).getOrElse(" holds"))
  }

  // Few hashes for many keys, so that whole hashes collide.
  final case class Key(n: Int) { override def hashCode = n % 97 }
  implicit val keyOrder: Ordering[Key] = Ordering.by((key: Key) => key.n)

  def vector() {
    var vector = Vector[Int]()
    var model = Array[Int]()
    trial("Vector", 400) {
      val (old, oldModel) = (vector, model)
      val extra = Array.fill(random(List(3, 70, 1500, 9000)(random(4))))(random(1000))
      val n = random(model.length / 3 + 2)
      random(8) match {
        case 0 => vector = extra.foldLeft(vector)(_ :+ _); model ++= extra
        case 1 => vector = extra.foldRight(vector)(_ +: _); model = extra ++ model
        case 2 => vector ++= extra; model ++= extra
        case 3 => vector = Vector(extra: _*) ++ vector; model = extra ++ model
        case 4 => vector = vector.drop(n); model = model.drop(n)
        case 5 => vector = vector.dropRight(n); model = model.dropRight(n)
        case 6 => vector = vector.slice(n, n * 3); model = model.slice(n, n * 3)
        case _ => if (n < model.length) { vector = vector.updated(n, -n); model = model.clone; model(n) = -n }
      }
      vector.sameElements(model) && old.sameElements(oldModel) && vector.foldLeft(0)(_ * 31 + _) == model.foldLeft(0)(_ * 31 + _) &&
        (n >= model.length || vector(n) == model(n) && vector.iterator.drop(n).next == model(n))
    }
    var window = Vector.range(0, 100)
    trial("Vector as a queue", 70000) {
      window = window.tail :+ (window.last + 1)
      window(50) == window.head + 50
    }
    var deep = Vector.range(0, 40000)
    trial("deep Vector", 40000) {
      deep = (deep.head - 1) +: deep
      val i = random(deep.length)
      deep(i) == deep.head + i && deep.slice(i, i + 35000).last == (deep(i) + 34999 min 39999)
    }
  }

  def buffer(name: String, buffer: mutable.Buffer[Int]) {
    var model = Array[Int]()
    trial(name, 1500) {
      val (snapshot, oldModel) = (buffer.toList, model)
      val at = random(model.length + 1)
      val x = random(50)
      random(8) match {
        case 0 => buffer += x; model :+= x
        case 1 => x +=: buffer; model +:= x
        case 2 => buffer.insert(at, x, x + 1); model = model.take(at) ++ Array(x, x + 1) ++ model.drop(at)
        case 3 => if (at < model.length) { buffer.remove(at); model = model.take(at) ++ model.drop(at + 1) }
        case 4 => if (at < model.length) { buffer(at) = x; model = model.updated(at, x) }
        case 5 => buffer -= x; model = model.diff(List(x))
        case 6 => val count = x % 5 min model.length - at; buffer.remove(at, count); model = model.take(at) ++ model.drop(at + count)
        case _ => if (model.length < 20) { buffer ++= buffer; model ++= model }
      }
      buffer.sameElements(model) && buffer.length == model.length && snapshot.sameElements(oldModel) &&
        buffer.lastOption == model.lastOption
    }
  }

  def sequence(name: String, start: Seq[Int]) {
    var seq = start
    var model = Array[Int]()
    trial(name, 300) {
      val (at, x) = (random(model.length + 1), random(50))
      random(8) match {
        case 0 => seq = seq :+ x; model :+= x
        case 1 => seq = x +: seq; model +:= x
        case 2 => seq = seq.patch(at, List(x, x), 1); model = model.take(at) ++ Array(x, x) ++ model.drop(at + 1)
        case 3 => seq = seq.reverse; model = model.reverse
        case 4 => seq = seq.filter(_ != x).map(_ + 1); model = model.filter(_ != x).map(_ + 1)
        case 5 => seq = seq.slice(at / 4, 40); model = model.slice(at / 4, 40)
        case 6 => if (at < model.length) { seq = seq.updated(at, x); model(at) = x }
        case _ => seq = seq.take(at) ++ seq; model = model.take(at) ++ model
      }
      val holds = seq.sameElements(model) && seq.length == model.length && seq.lift(at) == model.lift(at) && seq.lastIndexOf(x) == model.lastIndexOf(x)
      // A view would redo all the steps so far.
      if (seq.isInstanceOf[collection.SeqView[_, _]] && x < 20) seq = seq.toList.view
      holds
    }
  }

  /** Elements go in and out one at a time. `contents` starts with the next to come out. */
  def line(name: String, firstOut: Boolean)(add: Int => Unit, take: () => Int, contents: => Seq[Int]) {
    var model = Array[Int]()
    trial(name, 1000) {
      val x = random(100)
      if (model.isEmpty || x < 52) { add(x); if (firstOut) model :+= x else model +:= x; contents.sameElements(model) }
      else { val next = model(0); model = model.drop(1); take() == next && contents.length == model.length }
    }
  }

  val Keys = 400

  def map[K](name: String, start: collection.Map[K, Int], key: Int => K, sorted: Boolean) {
    var map = start
    val model = Array.fill(Keys)(-1)
    var limit = 6
    trial(name, 1500) {
      if (random(4) == 0 && limit < Keys) limit += 1
      val (k, v) = (random(limit), random(1000))
      val adding = random(5) < 3
      map = map match {
        case inPlace: mutable.Map[_, _] =>
          val same = inPlace.asInstanceOf[mutable.Map[K, Int]]
          if (adding) same(key(k)) = v else same -= key(k)
          same
        case _ => if (adding) map.updated(key(k), v) else map - key(k)
      }
      model(k) = if (adding) v else -1
      if (v < 5) {
        map = map.filter(_._2 % 3 != 0)
        for (i <- 0 until Keys if model(i) % 3 == 0) model(i) = -1
      }
      val probe = random(limit)
      map.size == model.count(_ >= 0) && map.getOrElse(key(probe), -1) == model(probe) && (v > 50 || {
        val wanted = (0 until Keys).filter(model(_) >= 0).map(i => (key(i), model(i))).toList
        map == wanted.toMap && (if (sorted) map.toList == wanted else map.toList.diff(wanted).isEmpty)
      })
    }
  }

  def set[K](name: String, start: collection.Set[K], key: Int => K) {
    var set = start
    val model = new Array[Boolean](Keys)
    trial(name, 1500) {
      val k = random(Keys)
      model(k) = random(5) < 3
      set match {
        case inPlace: mutable.Set[_] => inPlace.asInstanceOf[mutable.Set[K]](key(k)) = model(k)
        case _ => set = if (model(k)) set + key(k) else set - key(k)
      }
      val probe = random(Keys)
      set.size == model.count(x => x) && set(key(probe)) == model(probe) &&
        (probe > 20 || set.toList.toSet == (0 until Keys).filter(model(_)).map(key).toSet)
    }
  }

  def main(args: Array[String]) {
    vector()
    buffer("ArrayBuffer", new mutable.ArrayBuffer[Int])
    buffer("ListBuffer", new mutable.ListBuffer[Int])
    map[Int]("Map", Map(), _ * 7, false)
    map[Key]("HashMap with collisions", immutable.HashMap(), Key(_), false)
    map[Key]("TreeMap", immutable.TreeMap[Key, Int](), Key(_), true)
    map[Int]("ListMap", immutable.ListMap(), _ - 3, false)
    map[Int]("IntMap", immutable.IntMap(), _ * 10000019, true)
    map[Long]("LongMap", immutable.LongMap(), _ * 40000000000000007L, true)
    map[Key]("mutable HashMap", mutable.HashMap(), Key(_), false)
    map[String]("LinkedHashMap", mutable.LinkedHashMap(), "k" + _, false)
    map[Int]("OpenHashMap", mutable.OpenHashMap(), _ << 8, false)
    set[Key]("Set", Set(), Key(_))
    set[Int]("TreeSet", immutable.TreeSet[Int](), -_)
    set[Int]("BitSet", immutable.BitSet(), _ * 3)
    set[Key]("mutable HashSet", mutable.HashSet(), Key(_))
    set[String]("mutable HashSet with null", mutable.HashSet(), k => if (k % 2 == 0 && k < 2) null else "k" + k)
    set[Int]("LinkedHashSet", mutable.LinkedHashSet(), _ * 5)
    set[Int]("mutable BitSet", mutable.BitSet(), _ * 3)

    buffer("ArrayDeque", new mutable.ArrayDeque[Int])
    map[Int]("mutable ListMap", mutable.ListMap(), _ + 1, false)
    map[Key]("mutable TreeMap", mutable.TreeMap[Key, Int](), Key(_), true)
    map[Key]("VectorMap", immutable.VectorMap(), Key(_), false)
    val held = Array.tabulate(Keys)(Key(_))
    map[Key]("WeakHashMap", new mutable.WeakHashMap[Key, Int], held(_), false)
    set[Int]("ListSet", immutable.ListSet(), _ - 9)
    set[Int]("mutable TreeSet", mutable.TreeSet[Int](), _ * 3)
    val sequences = List[(String, Seq[Int])](
      "List" -> Nil, "Stream" -> Stream(), "LazyList" -> LazyList(), "Queue" -> immutable.Queue(), "Stack" -> immutable.Stack(),
      "ArraySeq" -> immutable.ArraySeq[Int](), "mutable ArraySeq" -> mutable.ArraySeq(), "LinkedList" -> mutable.LinkedList(),
      "DoubleLinkedList" -> mutable.DoubleLinkedList(), "MutableList" -> new mutable.MutableList[Int], "view" -> Vector[Int]().view)
    for ((name, start) <- sequences) sequence(name, start)
    val (queue, stack, arrayStack) = (new mutable.Queue[Int], new mutable.Stack[Int], new mutable.ArrayStack[Int])
    var persistent = immutable.Queue[Int]()
    line("mutable Queue", true)(queue.enqueue(_), queue.dequeue _, queue)
    line("mutable Stack", false)(stack.push(_), stack.pop _, stack)
    line("ArrayStack", false)(arrayStack.push(_), () => arrayStack.pop, arrayStack.toList)
    line("Queue as a line", true)(x => persistent = persistent.enqueue(x), () => { val (x, rest) = persistent.dequeue; persistent = rest; x }, persistent)

    trial("TreeSet ranges", 200) {
      val elems = List.fill(random(200))(random(300)).distinct.sorted
      val tree = immutable.TreeSet(elems: _*)
      val (a, b) = (random(300), random(300))
      tree.range(a, b).toList == elems.filter(x => x >= a && x < b) && tree.to(a).toList == elems.filter(_ <= a) &&
        tree.slice(a / 3, b).toList == elems.slice(a / 3, b) && tree.from(b).size == elems.count(_ >= b)
    }

    object Trees extends immutable.RedBlack[Int] {
      def isSmaller(x: Int, y: Int) = x < y
      /** The black height, or a negative number if a rule is broken. */
      def height(tree: Tree[Int]): Int = tree match {
        case RedTree(_, _, l, r) if l.isBlack && r.isBlack && height(l) == height(r) => height(l)
        case BlackTree(_, _, l, r) if height(l) == height(r) => height(l) + 1
        case _ => if (tree.isEmpty) 0 else -1000
      }
    }
    var (tree, keys) = (Trees.Empty: Trees.Tree[Int], List[Int]())
    trial("RedBlack", 1500) {
      val k = random(150)
      if (random(100) == 0) { tree = tree.range(Some(k / 8), Some(k + 70)); keys = keys.filter(x => x >= k / 8 && x < k + 70) }
      else if (random(3) == 0) { tree = tree.delete(k); keys = keys.filter(_ != k) }
      else { tree = tree.update(k, -k); keys = (k :: keys).distinct.sorted }
      Trees.height(tree) >= 0 && tree.iterator.toList == keys.map(x => (x, -x)) && tree.lookup(k + 1).isEmpty != keys.contains(k + 1)
    }

    val heap = new mutable.PriorityQueue[Int]
    var waiting = List[Int]()
    trial("PriorityQueue", 2000) {
      if (waiting.isEmpty || random(5) < 3) { val x = random(100); heap += x; waiting ::= x; true }
      else { val top = waiting.max; waiting = waiting.diff(List(top)); heap.dequeue() == top }
    }

    trial("Range", 3000) {
      val base = List(0, Int.MaxValue - 20, Int.MinValue + 20)(random(3))
      val (from, to, step) = (base + random(41) - 20, base + random(41) - 20, List(1, -1, 2, -3, 7, Int.MaxValue)(random(6)))
      val closed = random(2) == 0
      val range = if (closed) from to to by step else from until to by step
      val model = Iterator.iterate(from.toLong)(_ + step).takeWhile(x => x == to && closed || (if (step > 0) x < to else x > to))
        .map(_.toInt).toList
      val n = random(12) - 2
      range.toList == model && range.iterator.toList == model && range.length == model.length && range.reverse == model.reverse &&
        range.take(n) == model.take(n) && range.drop(n) == model.drop(n) && range.takeRight(n) == model.takeRight(n) &&
        range.contains(base + n) == model.contains(base + n) && range.lift(n) == model.lift(n)
    }

    trial("slice search", 1500) {
      val (text, word, at) = (List.fill(random(14))(random(2)), List.fill(random(4))(random(2)), random(10))
      val places = (0 to text.length - word.length).filter(i => text.slice(i, i + word.length) == word)
      text.indexOfSlice(word, at) == places.find(_ >= at).getOrElse(-1) &&
        text.lastIndexOfSlice(word, at) == places.filter(_ <= at).lastOption.getOrElse(-1)
    }

    trial("stable sort", 100) {
      val pairs = List.tabulate(random(300))(i => (random(20), i))
      pairs.sortBy(_._1) == (0 until 20).flatMap(k => pairs.filter(_._1 == k))
    }
  }
}
