package bashdoc.host;

import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.NumericOperandType;

/**
 * Runs at build time. Java shifts by the low bits of a count, and C leaves a larger count
 * undefined. TeaVM translates one to the other as it stands, so this adds the mask.
 */
public final class ShiftMasks implements ClassHolderTransformer {
  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() != null) {
        method.getProgram().getBasicBlocks().forEach(ShiftMasks::maskIn);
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
