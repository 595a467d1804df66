//! Opcodes (JVMS 6.5). Of a family that differs by type or condition, only the first is here.

macro_rules! opcodes {
    ($($name:ident = $code:literal),*) => { $(pub const $name: u8 = $code;)* };
}

opcodes! {
    ACONST_NULL = 1, ICONST_0 = 3, LCONST_0 = 9, FCONST_0 = 11, DCONST_0 = 14, BIPUSH = 16, SIPUSH = 17,
    LDC = 18, LDC_W = 19, LDC2_W = 20, ILOAD = 21, ILOAD_0 = 26, IALOAD = 46, ISTORE = 54, ISTORE_0 = 59, IASTORE = 79,
    POP = 87, POP2 = 88, DUP = 89,
    IADD = 96, ISUB = 100, IMUL = 104, IDIV = 108, IREM = 112, INEG = 116, ISHL = 120, ISHR = 122, IUSHR = 124,
    IAND = 126, IOR = 128, IXOR = 130, IINC = 132, I2L = 133, I2B = 145, I2C = 146, I2S = 147,
    LCMP = 148, FCMPL = 149, DCMPL = 151, IFEQ = 153, IF_ICMPEQ = 159, IF_ACMPEQ = 165, GOTO = 167,
    TABLESWITCH = 170, LOOKUPSWITCH = 171, IRETURN = 172, RETURN = 177,
    GETSTATIC = 178, PUTSTATIC = 179, GETFIELD = 180, PUTFIELD = 181,
    INVOKEVIRTUAL = 182, INVOKESPECIAL = 183, INVOKESTATIC = 184, INVOKEINTERFACE = 185,
    NEW = 187, NEWARRAY = 188, ANEWARRAY = 189, ARRAYLENGTH = 190, ATHROW = 191, CHECKCAST = 192, INSTANCEOF = 193,
    MONITORENTER = 194, MONITOREXIT = 195, WIDE = 196, IFNULL = 198, GOTO_W = 200
}

use scalade_ir::{Prim, Ty};

/// The place of a type in the families that go int, long, float, double, reference.
pub fn variant(ty: Ty) -> u8 {
    match ty {
        Ty::Prim(Prim::Long) => 1,
        Ty::Prim(Prim::Float) => 2,
        Ty::Prim(Prim::Double) => 3,
        Ty::Prim(_) => 0,
        _ => 4,
    }
}

/// The same for array elements, which go on with byte, char and short.
pub fn element_variant(ty: Ty) -> u8 {
    match ty {
        Ty::Prim(Prim::Bool | Prim::Byte) => 5,
        Ty::Prim(Prim::Char) => 6,
        Ty::Prim(Prim::Short) => 7,
        _ => variant(ty),
    }
}

/// The conditional jump with the opposite condition.
pub fn negated(jump: u8) -> u8 {
    if jump >= IFNULL { jump ^ 1 } else { ((jump - IFEQ) ^ 1) + IFEQ }
}
