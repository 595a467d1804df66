package scala.util

import scala.annotation.later

/** System properties, the environment and the version of the library. */
object Properties {
  def propOrNull(name: String): String = System.getProperty(name)
  def propOrNone(name: String): Option[String] = Option(propOrNull(name))
  def propOrElse(name: String, alt: String): String = System.getProperty(name, alt)
  def propOrEmpty(name: String): String = propOrElse(name, "")
  def propOrFalse(name: String): Boolean = List("yes", "on", "true").contains(propOrEmpty(name).toLowerCase)
  def propIsSet(name: String): Boolean = propOrNull(name) ne null
  def propIsSetTo(name: String, value: String): Boolean = propOrNull(name) == value
  def setProp(name: String, value: String): String = System.setProperty(name, value)
  def clearProp(name: String): String = System.clearProperty(name)

  def envOrNone(name: String): Option[String] = Option(System.getenv(name))
  def envOrElse(name: String, alt: String): String = envOrNone(name).getOrElse(alt)

  /** The library's own settings. */
  def scalaPropOrElse(name: String, alt: String): String = name match {
    case "version.number" => "2.8.2.final"
    case "copyright.string" => "Copyright the Scalade authors"
    case "file.encoding" => "UTF-8"
    case _ => alt
  }
  def scalaPropOrEmpty(name: String): String = scalaPropOrElse(name, "")

  /** The version of Scala whose library this one implements. */
  def versionString: String = "version " + scalaPropOrEmpty("version.number")
  def copyrightString: String = scalaPropOrEmpty("copyright.string")
  @later def versionNumberString: String = scalaPropOrEmpty("version.number")
  def versionMsg: String = "Scala library " + versionString + " -- " + copyrightString
  def sourceEncoding: String = scalaPropOrEmpty("file.encoding")

  def encodingString: String = propOrElse("file.encoding", "UTF-8")
  def lineSeparator: String = propOrElse("line.separator", "\n")
  def javaClassPath: String = propOrEmpty("java.class.path")
  def javaHome: String = propOrEmpty("java.home")
  def javaVendor: String = propOrEmpty("java.vendor")
  def javaVersion: String = propOrEmpty("java.version")
  def javaVmInfo: String = propOrEmpty("java.vm.info")
  def javaVmName: String = propOrEmpty("java.vm.name")
  def javaVmVendor: String = propOrEmpty("java.vm.vendor")
  def javaVmVersion: String = propOrEmpty("java.vm.version")
  def osName: String = propOrEmpty("os.name")
  def scalaHome: String = propOrEmpty("scala.home")
  def tmpDir: String = propOrEmpty("java.io.tmpdir")
  def userDir: String = propOrEmpty("user.dir")
  def userHome: String = propOrEmpty("user.home")
  def userName: String = propOrEmpty("user.name")

  def isWin: Boolean = osName.startsWith("Windows")
  def isMac: Boolean = osName.startsWith("Mac")
  def scalaCmd: String = if (isWin) "scala.bat" else "scala"
  def scalacCmd: String = if (isWin) "scalac.bat" else "scalac"

  /** Compares feature releases, written either way: "1.6" or "6". */
  def isJavaAtLeast(version: String): Boolean = {
    def release(text: String): Int = ("0" + text.stripPrefix("1.").takeWhile(_.isDigit)).toInt
    release(javaVersion) >= release(version)
  }

  def main(args: Array[String]): Unit = Console.err.println(versionMsg)
}
