using System.Numerics;

namespace ParityGames.Automata;

/// <summary>Distinct latch values for the states of a machine, one latch to a bit. State 0 is all zeros.</summary>
internal sealed record StateEncoding(int LatchCount, ulong[] Codes, bool IsOneHot = false)
{
    public const int MostLatches = 64;

    public static StateEncoding Counting(int states) => new(BitsFor(states), [.. Enumerable.Range(0, states).Select(state => (ulong)state)]);

    /// <summary>A latch for each state; that of state 0 is negated.</summary>
    public static StateEncoding OneHot(int states) => new(states, [.. Enumerable.Range(0, states).Select(state => (1UL << state) ^ 1)], true);

    /// <summary>Anneals the codes, so that states that are entered alike or behave alike differ in few latches.</summary>
    public static StateEncoding Clustered(Machine machine, int spareLatches, SeededRandom random, Budget budget)
    {
        var (states, bits) = (machine.StateCount, BitsFor(machine.StateCount) + spareLatches);
        var affinities = Affinities.Of(machine, random, budget);
        var holders = random.Permutation(1 << bits);
        var codes = new int[holders.Length];
        for (var code = 0; code < codes.Length; code++) codes[holders[code]] = code;

        var (rounds, heat) = (60 * bits * states, affinities.Average(row => row.Sum(link => link.Weight)) / 4);
        for (var round = 0; round < rounds && bits > 1; round++)
        {
            var state = random.Below(states);
            var (from, to) = (codes[state], random.Below(2) == 0 ? random.Below(codes.Length) : codes[state] ^ (1 << random.Below(bits)));
            var (other, cooling) = (holders[to], 1 - ((float)round / rounds));
            var rise = Rise(state, other, from, to) + Rise(other, state, to, from);
            if (rise > heat * cooling * cooling * random.Below(256) / 128) continue;
            (codes[state], codes[other], holders[to], holders[from]) = (to, from, state, other);
        }

        return new(bits, [.. codes.Take(states).Select(code => (ulong)(code ^ codes[0]))]);

        float Rise(int state, int partner, int from, int to)
        {
            var (links, rise) = (state < states ? affinities[state] : [], 0f);
            budget.Charge(16 + (2 * links.Length));
            foreach (var (neighbour, weight) in links)
            {
                if (neighbour != partner) rise += weight * (Distance(to, codes[neighbour]) - Distance(from, codes[neighbour]));
            }

            return rise;
        }
    }

    public bool Holds(int state, int latch) => ((Codes[state] >> latch) & 1) == 1;

    private static int Distance(int one, int other) => BitOperations.PopCount((uint)(one ^ other));

    private static int BitsFor(int states) => states == 1 ? 0 : BitOperations.Log2((uint)states - 1) + 1;
}
