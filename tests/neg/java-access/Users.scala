package outer {
  object Neighbour {
    def fine(holder: Holder) = holder.shared + Holder.inherited
    def hidden(holder: Holder) = holder.hidden // error
  }
  package inner {
    object Nested {
      def shared(holder: Holder) = holder.shared // error
      def inherited = Holder.inherited // error
    }
  }
}
