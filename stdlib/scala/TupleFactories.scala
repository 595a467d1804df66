package scala

/** The `Tuple(...)` factories of the package object, which predate tuple syntax. */
private[scala] abstract class TupleFactories {
  @deprecated("use tuple syntax")
  def Tuple[A1](x1: A1): Tuple1[A1] =
    new Tuple1(x1)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2](x1: A1, x2: A2): Tuple2[A1, A2] =
    new Tuple2(x1, x2)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3](x1: A1, x2: A2, x3: A3): Tuple3[A1, A2, A3] =
    new Tuple3(x1, x2, x3)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4](x1: A1, x2: A2, x3: A3, x4: A4): Tuple4[A1, A2, A3, A4] =
    new Tuple4(x1, x2, x3, x4)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5): Tuple5[A1, A2, A3, A4, A5] =
    new Tuple5(x1, x2, x3, x4, x5)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6): Tuple6[A1, A2, A3, A4, A5, A6] =
    new Tuple6(x1, x2, x3, x4, x5, x6)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7):
      Tuple7[A1, A2, A3, A4, A5, A6, A7] =
    new Tuple7(x1, x2, x3, x4, x5, x6, x7)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8):
      Tuple8[A1, A2, A3, A4, A5, A6, A7, A8] =
    new Tuple8(x1, x2, x3, x4, x5, x6, x7, x8)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9):
      Tuple9[A1, A2, A3, A4, A5, A6, A7, A8, A9] =
    new Tuple9(x1, x2, x3, x4, x5, x6, x7, x8, x9)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10):
      Tuple10[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10] =
    new Tuple10(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11):
      Tuple11[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11] =
    new Tuple11(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11, x12: A12):
      Tuple12[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12] =
    new Tuple12(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11, x12: A12, x13: A13):
      Tuple13[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13] =
    new Tuple13(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11, x12: A12, x13: A13,
          x14: A14):
      Tuple14[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14] =
    new Tuple14(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11, x12: A12, x13: A13,
          x14: A14, x15: A15):
      Tuple15[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15] =
    new Tuple15(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11, x12: A12, x13: A13,
          x14: A14, x15: A15, x16: A16):
      Tuple16[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16] =
    new Tuple16(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11, x12: A12, x13: A13,
          x14: A14, x15: A15, x16: A16, x17: A17):
      Tuple17[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17] =
    new Tuple17(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17, A18](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11, x12: A12, x13: A13,
          x14: A14, x15: A15, x16: A16, x17: A17, x18: A18):
      Tuple18[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17, A18] =
    new Tuple18(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17, A18, A19](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11, x12: A12, x13: A13,
          x14: A14, x15: A15, x16: A16, x17: A17, x18: A18, x19: A19):
      Tuple19[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17, A18, A19] =
    new Tuple19(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17, A18, A19, A20](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11, x12: A12, x13: A13,
          x14: A14, x15: A15, x16: A16, x17: A17, x18: A18, x19: A19, x20: A20):
      Tuple20[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17, A18, A19, A20] =
    new Tuple20(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19, x20)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17, A18, A19, A20, A21](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11, x12: A12, x13: A13,
          x14: A14, x15: A15, x16: A16, x17: A17, x18: A18, x19: A19, x20: A20, x21: A21):
      Tuple21[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17, A18, A19, A20, A21] =
    new Tuple21(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19, x20, x21)
  @deprecated("use tuple syntax")
  def Tuple[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17, A18, A19, A20, A21, A22](
      x1: A1, x2: A2, x3: A3, x4: A4, x5: A5, x6: A6, x7: A7, x8: A8, x9: A9, x10: A10, x11: A11, x12: A12, x13: A13,
          x14: A14, x15: A15, x16: A16, x17: A17, x18: A18, x19: A19, x20: A20, x21: A21, x22: A22):
      Tuple22[A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12, A13, A14, A15, A16, A17, A18, A19, A20, A21, A22] =
    new Tuple22(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19, x20, x21, x22)
}
