using System.Security;
using System.Text;

namespace ParityGames.Cli;

/// <summary>An SVG that shows, for each solver, how many inputs it solves within each time.</summary>
internal static class CactusPlot
{
    private const int Width = 760, Height = 440, Left = 70, Right = 560, Top = 20, Bottom = 385;

    // Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes differ too.
    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"];
    private static readonly string[] Dashes = ["none", "7 3", "2 3"];

    public static string Draw(IReadOnlyList<(string Solver, double[] Seconds)> series)
    {
        var times = series.SelectMany(line => line.Seconds).Select(Clamped).DefaultIfEmpty(1).ToList();
        var low = (int)Math.Floor(Math.Log10(times.Min()));
        var high = Math.Max(low + 1, (int)Math.Ceiling(Math.Log10(times.Max())));
        var most = Math.Max(1, series.Select(line => line.Seconds.Length).DefaultIfEmpty().Max());
        double X(int solved) => Left + ((double)solved / most * (Right - Left));
        double Y(double power) => Bottom - ((power - low) / (high - low) * (Bottom - Top));

        var svg = new StringBuilder($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Height}" viewBox="0 0 {Width} {Height}" font-family="sans-serif" font-size="13">
            <title>Inputs solved within each time</title>
            <rect width="{Width}" height="{Height}" fill="white"/>
            <text x="{(Left + Right) / 2}" y="{Bottom + 42}" text-anchor="middle">inputs solved</text>
            <text transform="translate(16 {(Top + Bottom) / 2}) rotate(-90)" text-anchor="middle">seconds for each input</text>

            """);
        for (var power = low; power <= high; power++)
        {
            svg.Append($"<path d=\"M{Left} {Y(power):F1}H{Right}\" stroke=\"#ddd\"/>");
            svg.Append($"<text x=\"{Left - 8}\" y=\"{Y(power) + 4:F1}\" text-anchor=\"end\">{Math.Pow(10, power):0.####}</text>\n");
        }

        for (var solved = 0; solved <= most; solved += TickStep(most))
        {
            svg.Append($"<path d=\"M{X(solved):F1} {Top}V{Bottom}\" stroke=\"#eee\"/>");
            svg.Append($"<text x=\"{X(solved):F1}\" y=\"{Bottom + 19}\" text-anchor=\"middle\">{solved}</text>\n");
        }

        foreach (var (i, (solver, seconds)) in series.Index())
        {
            var (colour, y) = (Colours[i % Colours.Length], Top + 10 + (22 * i));
            var stroke = $"fill=\"none\" stroke=\"{colour}\" stroke-width=\"2\" stroke-dasharray=\"{Dashes[i % Dashes.Length]}\"";
            var points = seconds.Order().Select((time, rank) => (X: X(rank + 1), Y: Y(Math.Log10(Clamped(time))))).ToList();
            svg.Append($"<polyline {stroke} points=\"{string.Join(' ', points.Select(point => $"{point.X:F1},{point.Y:F1}"))}\"/>\n");
            if (points is [.., var end]) svg.Append($"<circle cx=\"{end.X:F1}\" cy=\"{end.Y:F1}\" r=\"3.5\" fill=\"{colour}\"/>");
            var label = SecurityElement.Escape(string.Concat(solver.Where(c => !char.IsControl(c))));
            svg.Append($"<path d=\"M{Right + 16} {y}h26\" {stroke}/><text x=\"{Right + 48}\" y=\"{y + 4}\">{label} ({seconds.Length})</text>\n");
        }

        return svg.Append("</svg>\n").ToString();
    }

    private static double Clamped(double seconds) => Math.Clamp(seconds, 1e-4, 1e7);

    // 1, 2 or 5 times a power of ten, for at most ten ticks.
    private static int TickStep(int most)
    {
        var unit = (int)Math.Pow(10, Math.Max(0, Math.Floor(Math.Log10(most / 10.0))));
        return unit * ((int[])[1, 2, 5, 10]).First(factor => most <= 10L * unit * factor);
    }
}
