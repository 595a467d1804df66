// Calendar arithmetic and date patterns on seeded moments. The expected output is the JDK's.
import java.text.{DateFormat, SimpleDateFormat}
import java.util.{Calendar, Date, GregorianCalendar, Locale, Random, TimeZone}

object Dates {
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

  val random = new Random(5)
  def pick(words: String) = { val all = words.split(" "); all(random.nextInt(all.length)) }
  def fields(calendar: Calendar) = (0 until 17).map(calendar.get(_)).mkString(" ")

  def moment(years: Int) = {
    val calendar = new GregorianCalendar(TimeZone.getTimeZone(pick("UTC GMT+5:30 GMT-8 GMT+0945")), if (random.nextBoolean) Locale.US else Locale.UK)
    calendar.setTimeInMillis(random.nextLong % (years * 31557600000L))
    calendar
  }

  def main(args: Array[String]) {
    verbose = args.length > 0
    TimeZone.setDefault(TimeZone.getTimeZone("GMT-3"))
    digest("fields", 2000)(i => fields(moment(if (i % 4 == 0) 3000 else 300)))
    digest("maxima", 500)(_ => { val calendar = moment(300); fields(calendar) + (2 to 14).map(calendar.getActualMaximum(_)).mkString(" : ", " ", "") })
    for (operation <- List("add", "roll", "set")) digest(operation, 2000) { _ =>
      val calendar = moment(300)
      val (before, amount) = (fields(calendar), random.nextInt(60) - 25)
      val field = if (operation == "roll") pick("2 5 6 7 8 9 12 13 14").toInt else 2 + random.nextInt(13)
      if (operation == "add") calendar.add(field, amount) else if (operation == "roll") calendar.roll(field, amount)
      else calendar.set(field, if (field == Calendar.DAY_OF_WEEK) 1 + amount.abs % 7 else amount)
      before + " : " + field + " " + amount + " : " + fields(calendar)
    }
    digest("patterns", 2000) { _ =>
      val calendar = moment(60)
      val pattern = List(pick("yyyy y"), pick("M MM MMM MMMM"), pick("d dd"), pick("HH:mm:ss.SSS h:mma kkmm K'h'a"), pick("Z z XXX G"), pick("E EEEE u ''")).mkString(" ")
      val format = new SimpleDateFormat(pattern, Locale.US)
      format.setTimeZone(calendar.getTimeZone)
      val text = format.format(calendar.getTime)
      pattern + " " + text + " " + format.parse(text).getTime + new SimpleDateFormat(" yy YYYY w W D F X", Locale.US).format(calendar.getTime)
    }
    digest("conversions", 31)(i => String.format(Locale.US, "%t" + "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc".charAt(i), moment(90)))
    for (style <- 0 to 3) show("style", DateFormat.getDateTimeInstance(style, style, Locale.US).format(new Date(1e12.toLong)))
    show("old getters", { val date = new Date(99, 11, 31, 23, 59); date.setMinutes(61); date + " " + date.getTime + " " + date.getTimezoneOffset })
    val strict = new SimpleDateFormat("yyyy-MM-dd", Locale.US)
    strict.setLenient(false)
    for (text <- List("2011-02-29", "2011-13-01", "2011-1-5 rest", "2011/1/5")) show(text, strict.parse(text))
    show("cutover", { val day = new GregorianCalendar(1582, 9, 4); day.add(Calendar.DATE, 1); day.getTime })
  }
}
