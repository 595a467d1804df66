import java.sql.{DriverManager, SQLException, Timestamp}
import java.time.LocalDate

object Database {
  def main(args: Array[String]) {
    val connection = DriverManager.getConnection("jdbc:h2:mem:shop")
    val statement = connection.createStatement
    statement.execute("create table part(id int primary key, name varchar(20), price decimal(6, 2), made date, picture varbinary(9), sold timestamp)")
    val insert = connection.prepareStatement("insert into part values (?, ?, ?, ?, ?, ?)")
    for ((name, id) <- List("bolt", "gear", "écrou").zipWithIndex) {
      insert.setInt(1, id)
      insert.setString(2, name)
      insert.setBigDecimal(3, new java.math.BigDecimal(id + ".25"))
      insert.setObject(4, LocalDate.of(2020, 1, id + 1))
      insert.setBytes(5, Array[Byte](1, id.toByte))
      insert.setTimestamp(6, Timestamp.valueOf("2021-02-03 04:05:06"))
      insert.addBatch()
    }
    println(insert.executeBatch.toList)

    val rows = statement.executeQuery("select * from part order by name desc")
    println((1 to rows.getMetaData.getColumnCount).map(rows.getMetaData.getColumnName).mkString(" "))
    while (rows.next)
      println(List(rows.getObject("id"), rows.getString(2), rows.getBigDecimal(3), rows.getObject(4, classOf[LocalDate]).plusDays(1), rows.getBytes(5).toList, rows.getTimestamp(6)))

    connection.setAutoCommit(false)
    println(statement.executeUpdate("delete from part"))
    connection.rollback()
    try statement.execute("insert into part(id) values (1)") catch { case e: SQLException => println(e.getSQLState + " " + e.getClass.getSimpleName) }
    connection.close()
    println(connection.isClosed)
  }
}
