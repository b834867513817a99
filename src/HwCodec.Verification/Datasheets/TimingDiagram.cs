using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Datasheets;

/// <summary>Draws waves, with a gap wherever cycles are left out.</summary>
internal static class TimingDiagram
{
    private const int Left = 118;
    private const int Top = 30;
    private const int Cycle = 46;
    private const int Gap = 18;
    private const int Row = 28;
    private const int Swing = 18;
    private const int MostDigits = 5;

    public static Drawing Of(string module, FrameWaves waves)
    {
        var (cycles, bottom) = (waves.Shown, Top + ((waves.Ports.Length + 1) * Row));
        var places = new int[cycles.Length];
        for (var at = 0; at < cycles.Length; at++)
        {
            places[at] = at == 0 ? Left : places[at - 1] + Cycle + (cycles[at] == cycles[at - 1] + 1 ? 0 : Gap);
        }

        var drawing = new Drawing($"A frame through {module}", places.LastOrDefault(Left) + Cycle + 12, bottom + 4);
        drawing.Write(Left - 10, Top - 12, "cycle", "end", Drawing.Faint);
        drawing.Write(Left - 10, Top + 13, "clk", "end");
        drawing.Draw(string.Concat(places.Select(x => $"M{x} {Top - 6}V{bottom}")), Drawing.Grid);
        drawing.Draw(string.Concat(places.Select(x => $"M{x} {Top + Swing}V{Top}h{Cycle / 2}v{Swing}h{Cycle / 2}")));
        foreach (var (at, x) in places.Index())
        {
            drawing.Write(x + (Cycle / 2), Top - 12, $"{cycles[at]}", "middle", Drawing.Faint, size: 11);
            if (at > 0 && cycles[at] > cycles[at - 1] + 1)
            {
                drawing.Write(x - (Gap / 2), Top - 12, "…", "middle", Drawing.Faint);
            }
        }

        foreach (var (index, port) in waves.Ports.Index())
        {
            DrawWave(drawing, port, Top + ((index + 1) * Row), places, [.. cycles.Select(cycle => waves[cycle, index])]);
        }

        return drawing;
    }

    private static void DrawWave(Drawing drawing, Field port, int y, int[] places, ulong?[] values)
    {
        var (line, highs, blanks) = ("", "", "");
        drawing.Write(Left - 10, y + 13, port.Name, "end");
        foreach (var (at, x) in places.Index())
        {
            var cell = $"M{x} {y}h{Cycle}v{Swing}H{x}z";
            if (values[at] is not { } value)
            {
                blanks += cell;
            }
            else if (port.Width == 1)
            {
                highs += value == 0 ? "" : cell;
                var isJoined = at > 0 && places[at - 1] + Cycle == x && values[at - 1] is not null;
                line += $"{(isJoined ? 'L' : 'M')}{x} {y + (value == 0 ? Swing : 0)}h{Cycle}";
            }
            else
            {
                line += $"M{x} {y + (Swing / 2)}l3-{Swing / 2}h{Cycle - 6}l3 {Swing / 2}l-3 {Swing / 2}H{x + 3}z";
                var digits = (port with { Width = Math.Min(port.Width, 64) }).Hex([value]);
                var shown = digits.Length > MostDigits ? $"…{digits[^4..]}" : digits;
                drawing.Write(x + (Cycle / 2), y + 13, shown, "middle", size: 11);
            }
        }

        drawing.Draw(blanks, "none", "#eee");
        drawing.Draw(highs, "none", Drawing.Tint);
        drawing.Draw(line, Drawing.Blue, port.Width == 1 ? "none" : Drawing.Tint);
    }
}
