using HwCodec.Cli;

Interrupt.LeaveNothingBehind();
using var terminal = Terminal.OfProcess();
return Tool.Run(args, terminal);
