import com.google.gson._
import com.google.gson.annotations.SerializedName
import com.google.gson.reflect.TypeToken
import scala.collection.JavaConversions._

case class Address(city: String, zip: Int)
class Person {
  @SerializedName("full_name") var name: String = _
  var age = 0
  @transient var secret = "hidden"
  var home: Address = _
  var tags: java.util.List[String] = _
  var scores: Array[Double] = _
}

object Json {
  def main(args: Array[String]) {
    val gson = new Gson
    val tree = JsonParser.parseString("""{"a": [1, 2.5, "x"], "b": {"c": null}}""").getAsJsonObject
    tree.addProperty("d", true)
    println(tree + " " + tree.getAsJsonArray("a").map(_.getAsString).toList + " " + tree.entrySet.map(_.getKey).toList.sorted)
    println(tree.get("b") match { case _: JsonArray => "array"; case o: JsonObject => "object of " + o.size })

    val person = gson.fromJson("""{"full_name": "Ada", "age": 36, "home": {"city": "London", "zip": 1}, "tags": ["x", "y"], "scores": [1.5]}""", classOf[Person])
    println(List(person.name, person.age, person.secret, person.home, person.tags.toList, person.scores.toList))
    person.age += 1
    person.home = Address("Paris", 75)
    println(gson.toJson(person))

    val map = new java.util.LinkedHashMap[String, Any]
    map.put("list", java.util.Arrays.asList("p", "q"))
    map.put("number", 3)
    println(gson.toJson(map))
    val places: java.util.List[Address] = gson.fromJson("""[{"city": "Oslo", "zip": 2}]""", new TypeToken[java.util.List[Address]] {}.getType)
    println(places.toList)

    val brief = new JsonSerializer[Address] {
      def serialize(address: Address, kind: java.lang.reflect.Type, context: JsonSerializationContext) = new JsonPrimitive(address.city)
    }
    println(new GsonBuilder().registerTypeAdapter(classOf[Address], brief).create.toJson(Array(Address("Rome", 3))))
    try gson.fromJson("{", classOf[Person]) catch { case e: JsonSyntaxException => println(e.getCause.getClass.getName) }
  }
}
