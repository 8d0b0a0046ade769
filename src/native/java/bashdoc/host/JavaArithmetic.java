package bashdoc.host;

import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;

/**
 * Runs at build time. Java shifts by the low bits of a count, and throws on a division by zero. C
 * leaves both undefined, and TeaVM translates one to the other as it stands.
 */
public final class JavaArithmetic implements ClassHolderTransformer {
  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    // Parts of the runtime may not throw.
    boolean mayThrow =
        !type.getName().startsWith("java.") && !type.getName().startsWith("org.teavm.");
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() != null) {
        method.getProgram().getBasicBlocks().forEach(JavaArithmetic::maskIn);
        if (mayThrow) {
          method.getProgram().getBasicBlocks().forEach(JavaArithmetic::checkDivisorsIn);
        }
      }
    }
  }

  private static void checkDivisorsIn(BasicBlock block) {
    for (Instruction instruction : block) {
      if (instruction instanceof BinaryInstruction division
          && (division.getOperation() == BinaryOperation.DIVIDE
              || division.getOperation() == BinaryOperation.MODULO)
          && (division.getOperandType() == NumericOperandType.INT
              || division.getOperandType() == NumericOperandType.LONG)) {
        InvokeInstruction check = new InvokeInstruction();
        check.setType(InvocationType.SPECIAL);
        check.setMethod(
            new MethodReference(
                "bashdoc.host.Divisors",
                "require",
                division.getOperandType() == NumericOperandType.INT
                    ? ValueType.INTEGER
                    : ValueType.LONG,
                ValueType.VOID));
        check.setArguments(division.getSecondOperand());
        division.insertPrevious(check);
      }
    }
  }

  private static void maskIn(BasicBlock block) {
    for (Instruction instruction : block) {
      if (instruction instanceof BinaryInstruction shift
          && shift.getOperation().name().startsWith("SHIFT_")) {
        Program program = block.getProgram();
        IntegerConstantInstruction bits = new IntegerConstantInstruction();
        bits.setConstant(shift.getOperandType() == NumericOperandType.LONG ? 63 : 31);
        bits.setReceiver(program.createVariable());
        BinaryInstruction mask = new BinaryInstruction(BinaryOperation.AND, NumericOperandType.INT);
        mask.setFirstOperand(shift.getSecondOperand());
        mask.setSecondOperand(bits.getReceiver());
        mask.setReceiver(program.createVariable());
        shift.insertPrevious(bits);
        shift.insertPrevious(mask);
        shift.setSecondOperand(mask.getReceiver());
      }
    }
  }
}
