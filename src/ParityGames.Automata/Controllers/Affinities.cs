namespace ParityGames.Automata;

/// <summary>How much it would simplify the logic if two states had nearly the same code, estimated from sampled steps.</summary>
internal static class Affinities
{
    private const int SamplesPerState = 48;

    public static (int State, float Weight)[][] Of(Machine machine, SeededRandom random, Budget budget)
    {
        var (role, links) = (machine.Role, Array.ConvertAll(machine.Rows, _ => new Dictionary<int, float>()));
        var enabling = Array.ConvertAll(machine.Rows, row => Array.ConvertAll(row, transition => role.Enabling(transition.Letters)));
        var (inputs, sameSuccessor, step) = (new bool[role.LevelCount], random.Below(4) / 2f, random.Below(4) / 2f);
        for (var sample = 0; sample < SamplesPerState * machine.StateCount; sample++)
        {
            var state = sample % machine.StateCount;
            foreach (var level in role.ReadLevels) inputs[level] = random.Below(2) == 0;
            role.Diagrams.Satisfy(enabling[state][random.Below(enabling[state].Length)], inputs);
            var next = Successor(state);
            Link(state, next, step);

            // States that an input sends to the same place, and places that one input bit tells apart.
            var rival = random.Below(machine.StateCount);
            if (Successor(rival) == next) Link(state, rival, sameSuccessor);
            if (role.ReadLevels.Length == 0) continue;
            inputs[role.ReadLevels[random.Below(role.ReadLevels.Length)]] ^= true;
            Link(next, Successor(state), 1);
        }

        return Array.ConvertAll(links, row => row.Select(link => (link.Key, link.Value)).ToArray());

        int Successor(int state)
        {
            budget.ChargeLookups(8 + enabling[state].Length);
            return machine.Rows[state][Array.FindIndex(enabling[state], condition => role.Diagrams.Holds(condition, inputs))].Target;
        }

        void Link(int one, int other, float weight)
        {
            if (one == other || one == Machine.Won || other == Machine.Won || weight == 0) return;
            links[one][other] = links[other][one] = links[one].GetValueOrDefault(other) + weight;
        }
    }
}
