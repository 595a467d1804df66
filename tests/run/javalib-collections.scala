// The java.util collections under seeded operations, with their order of iteration. The expected output is the JDK's.
import java.util.{ArrayDeque, ArrayList, Arrays, BitSet, Collections, Deque, HashMap, HashSet, Hashtable, LinkedHashMap, LinkedList}
import java.util.{NavigableMap, PriorityQueue, Random, Stack, TreeMap, TreeSet, UUID, WeakHashMap, List => JList, Map => JMap}
import java.util.concurrent.{ConcurrentHashMap, CopyOnWriteArrayList, LinkedBlockingDeque}

object JavaCollections {
  var verbose = false
  def attempt(value: => Any) = try { "" + value } catch { case e: Exception => e.getClass.getName + ": " + e.getMessage }
  def show(label: String, value: => Any) { println(label + ": " + attempt(value)) }

  // Prints a digest of many results; with any argument, the program prints the results themselves.
  def digest(label: String, count: Int)(result: Int => Any) {
    var hash = 0
    for (i <- 0 until count) {
      val line = attempt(result(i))
      if (verbose) println(label + " " + i + ": " + line)
      hash = hash * 31 + line.hashCode
    }
    println(label + ": " + hash)
  }

  val random = new Random(4)
  def word = "k" + random.nextInt(60)
  def outcome(value: => Any) = try { "" + value } catch { case _: IndexOutOfBoundsException => "outside"; case e: Exception => e.getClass.getName }

  def removeSome(elements: java.util.Iterator[_]) = while (elements.hasNext) if (elements.next.hashCode % 5 == 0) elements.remove()

  def lists(label: String, list: JList[String]) = digest(label, 1500) { _ =>
    val index = random.nextInt(list.size + 2)
    outcome(random.nextInt(14) match {
      case 0 | 1 | 2 => list.add(word)
      case 3 => list.add(index, word)
      case 4 => list.remove(index)
      case 5 => list.remove(word)
      case 6 => list.set(index, word)
      case 7 => list.indexOf(word) + " " + list.lastIndexOf(word) + " " + list.hashCode
      case 8 => val part = list.subList(index / 2, index); Collections.reverse(part); part.add(word); part.subList(0, part.size / 2).clear(); part
      case 9 => list.addAll(index, Arrays.asList(word, word))
      case 10 => val cursor = list.listIterator(index); cursor.add(word); cursor.previous; cursor.previous; cursor.remove(); cursor.nextIndex
      case 11 => Collections.sort(list); Collections.binarySearch(list, word)
      case 12 => Collections.shuffle(list, random); Collections.rotate(list, index)
      case _ => list.removeAll(Arrays.asList(word, word))
    }) + list
  }

  def maps(label: String, map: JMap[String, String], ordered: Boolean) = digest(label, 1500) { i =>
    outcome(random.nextInt(8) match {
      case 0 | 1 | 2 => map.put(word + i / 500, word)
      case 3 => map.remove(word + 0)
      case 4 => map.get(word + 1) + map.containsValue(word)
      case 5 => if (i % 20 == 0) removeSome(map.keySet.iterator)
      case 6 => map.hashCode + " " + (map == new HashMap[String, String](map)) + (if (ordered) new HashSet[String](map.keySet) else "")
      case _ => map.keySet.remove(word + 1)
    }) + (if (ordered) map else new TreeMap[String, String](map))
  }

  def deques(label: String, deque: Deque[String]) = digest(label, 1000) { _ =>
    outcome(random.nextInt(8) match {
      case 0 | 1 => deque.addFirst(word)
      case 2 | 3 => deque.offer(word)
      case 4 => deque.pop
      case 5 => deque.pollLast + deque.peekFirst
      case 6 => deque.removeLastOccurrence(word)
      case _ => removeSome(deque.iterator); deque.getLast
    }) + deque
  }

  def view(map: NavigableMap[String, String]): NavigableMap[String, String] = random.nextInt(6) match {
    case 0 => view(map.descendingMap)
    case 1 => view(map.headMap(word, random.nextBoolean))
    case 2 => view(map.tailMap(word, random.nextBoolean))
    case 3 => map.subMap(word, random.nextBoolean, word, random.nextBoolean)
    case _ => map
  }

  def main(args: Array[String]) {
    verbose = args.length > 0
    lists("array list", new ArrayList)
    lists("linked list", new LinkedList)
    lists("stack", new Stack)
    maps("hash map", new HashMap, true)
    maps("access order", new LinkedHashMap(4, 0.75f, true), true)
    maps("hashtable", new Hashtable, true)
    maps("tree map", new TreeMap, true)
    maps("concurrent map", new ConcurrentHashMap, false)
    maps("synchronized map", Collections.synchronizedMap(new HashMap[String, String](3)), true)
    deques("array deque", new ArrayDeque)
    deques("linked deque", new LinkedList)
    deques("blocking deque", new LinkedBlockingDeque(6))
    val tree = new TreeMap[String, String]
    digest("views", 3000) { _ =>
      tree.put(word, "")
      val part = view(tree)
      List[Any](part.keySet, part.size, part.floorKey(word), part.higherEntry(word), part.lowerKey(word), part.ceilingKey(word), part.pollLastEntry, part.remove(word), part.navigableKeySet.first)
    }
    val heap = new PriorityQueue[String](Arrays.asList(Array.fill(20)(word): _*))
    digest("heap", 600)(i => (if (i % 2 == 0) heap.add(word) else if (i % 3 == 0) heap.remove(word) else heap.poll) + " " + heap)
    val bits = new BitSet
    digest("bit set", 600) { i =>
      val (from, to) = (random.nextInt(200), random.nextInt(260))
      if (i % 3 == 0) bits.flip(from, to) else if (i % 3 == 1) bits.clear(from, to) else bits.set(to)
      List[Any](bits.length, bits.cardinality, bits.nextSetBit(from), bits.nextClearBit(to), bits.hashCode, bits.get(from, from + 9))
    }
    digest("sorting", 120) { i =>
      val ints = Array.fill(i * i / 4)(random.nextInt >> i)
      val doubles = ints.map(n => if (n % 7 == 0) n / 0.0 * 0 else n * 0.5 * (n % 3))
      val longs = ints.map(n => if (n % 3 == 0) Long.MinValue else n * 99999L)
      val words = ints.map(_.toString)
      Arrays.sort(ints); Arrays.sort(doubles); Arrays.sort(longs)
      Arrays.sort(words, new java.util.Comparator[String] { def compare(a: String, b: String) = a.length - b.length })
      List(Arrays.hashCode(ints), Arrays.hashCode(doubles), Arrays.hashCode(longs), words.mkString.hashCode, Arrays.binarySearch(ints, 0))
    }
    digest("random", 200)(i => List[Any](random.nextInt(i * 10000019 + 1), random.nextLong, random.nextFloat, random.nextDouble, random.nextGaussian.toFloat))
    show("deep", Arrays.deepToString(Array[AnyRef](Array(1, 2), Array(Array('c')), null)) + Arrays.deepHashCode(Array[AnyRef](Array(1.5), "x")))
    show("copy on write", { val list = new CopyOnWriteArrayList[String](Arrays.asList("a", "b")); val old = list.iterator; list.remove("a"); old.next + list })
    show("weak map", { val map = new WeakHashMap[String, Int]; map.put("a", 1); map.put(null, 2); map.put("a", 3); map.remove(null) + " " + map })
    show("tree set", new TreeSet[String](Arrays.asList("b", "c", "a")).descendingSet.headSet("a"))
    show("uuid", UUID.nameUUIDFromBytes(Array[Byte](1, 2)) + " " + UUID.fromString("1-2-3-4-5").hashCode + " " + UUID.randomUUID.version)
  }
}
