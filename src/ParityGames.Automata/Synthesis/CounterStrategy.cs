namespace ParityGames.Automata;

/// <summary>The environment's winning strategy as a machine: each state fixes the inputs, and the outputs pick the next.</summary>
internal static class CounterStrategy
{
    public static Machine Of(SynthesisGame game, Solution solution)
    {
        var start = game.Game.InitialVertex;
        return Machine.Explore(
            game.Specification.Environment, start < game.StateCount ? start : Machine.Won, state => RowOf(game, solution, state));
    }

    private static List<Transition> RowOf(SynthesisGame game, Solution solution, int state)
    {
        var (controller, diagrams, edges) = (game.Specification.Controller, game.Specification.Controller.Diagrams, game.Product.Edges);
        var menu = game.Game.Outgoing[solution.RequiredMoveOf(state)];
        var (row, inputs) = (new List<Transition>(), Bdd.True);
        for (var edge = edges.Offsets[state]; edge < edges.Offsets[state + 1]; edge++)
        {
            if (game.MoveOfEdge[edge] == SynthesisGame.NoMove) continue;
            var letters = game.LettersOf(state, edge);
            if (menu.BinarySearch(game.StateCount + game.MoveOfEdge[edge]) >= 0) row.Add(new(letters, edges.Targets[edge]));
            else inputs = diagrams.And(inputs, Bdd.Not(controller.Enabling(letters)));
        }

        var letter = Letters.Pick(controller.Automaton, inputs);
        var choice = diagrams.All(Array.ConvertAll(controller.ReadLevels, level => diagrams.Variable(level) ^ (letter[level] ? 0 : 1)));
        row.Add(new(Bdd.Not(diagrams.Any([.. row.Select(transition => transition.Letters)])), Machine.Won));
        return row.ConvertAll(transition => transition with { Letters = diagrams.And(transition.Letters, choice) });
    }
}
