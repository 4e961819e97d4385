using System.Text.Json;
using ParityGames.Automata;

namespace ParityGames.Cli;

/// <summary>The part of <c>verify</c> that checks a circuit, whatever the kind of its specification.</summary>
internal sealed class CircuitVerification(
    string specification,
    IReadOnlyList<string> inputs,
    IReadOnlyList<string> outputs,
    bool isCounterStrategy
)
{
    public ExitCode Run(Invocation invocation, Input answer, OutputOption picture, Func<Circuit, Counterexample?> check)
    {
        var circuit = AigerFile.Read(answer, invocation.Token);
        invocation.Announce("checking the circuit");
        Counterexample? counterexample;
        try
        {
            counterexample = check(circuit);
        }
        catch (CircuitMismatchException mismatch)
        {
            throw new CommandException($"{answer.Name} does not fit {specification}: {mismatch.Cause}");
        }

        var title = PictureFiles.TitleOf(answer.Name);
        invocation.Draw(
            () =>
                counterexample is null
                    ? new CircuitPicture(title, circuit, isCounterStrategy, invocation.Token)
                    : new RunPicture(title, inputs, outputs, counterexample, invocation.Token),
            picture
        );

        var text = invocation.Get(picture) == "-" ? Terminal.Error : Terminal.Out;
        if (invocation.WantsJson)
            Invocation.PrintJson(json => WriteFields(json, counterexample));
        else if (counterexample is not null)
            text.WriteLine($"Refuted: {counterexample.Message}.");
        else if (isCounterStrategy)
            text.WriteLine("Valid: the environment beats every controller.");
        else
            text.WriteLine("Valid: the controller meets the specification.");
        return counterexample is null ? ExitCode.Yes : ExitCode.No;
    }

    private static void WriteFields(Utf8JsonWriter json, Counterexample? counterexample)
    {
        json.WriteBoolean("valid", counterexample is null);
        json.WriteBoolean("verified", true);
        if (counterexample is null)
            return;
        json.WriteString("reason", counterexample.Message);
        WriteSteps(json, "prefix", counterexample.Prefix);
        WriteSteps(json, "loop", counterexample.Loop);
    }

    private static void WriteSteps(Utf8JsonWriter json, string name, IReadOnlyList<IReadOnlyList<string>> steps) =>
        json.WriteArray(name, steps, step =>
        {
            json.WriteStartArray();
            foreach (var proposition in step)
                json.WriteStringValue(proposition);
            json.WriteEndArray();
        });
}
