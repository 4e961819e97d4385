namespace ParityGames;

/// <summary>
/// Every tuning constant and budget of the libraries, with its reason. They decide speed, the size of circuits and when
/// work is refused, and never a verdict.
/// </summary>
internal static class Tuning
{
    /// <summary>How threads share short loops.</summary>
    public static class Threading
    {
        /// <summary>
        /// Some milliseconds: a helper outlasts the pauses between the loops of one run, and is soon gone after it. On a
        /// busy machine it looks rarely and so stays longer, as starting another would be slow there.
        /// </summary>
        public const int IdleLooks = 5000;

        /// <summary>Sleeping takes a millisecond at least, so a thread first waits that long awake.</summary>
        public const int SpinsBeforeSleep = 2000;

        /// <summary>
        /// The words of a bit set in one part of a loop: some microseconds of work. Threads that take parts in turn
        /// stay so close together that a sweep still finds most successors settled.
        /// </summary>
        public const int WordsPerPart = 32;

        /// <summary>A part that takes longer has lost its processor. Until then, to yield ours would lose more.</summary>
        public const int LongestPartMicroseconds = 500;

        /// <summary>After such a wait, loops run on one thread this many times as long, which bounds the loss.</summary>
        public const int AloneAfterWaiting = 10;

        /// <summary>A loop gets one thread for this many vertices, which take as long as starting it.</summary>
        public const int VerticesPerThread = 1 << 13;

        /// <summary>After this many poor sweeps, sharing them may be the cause.</summary>
        public const int PoorSharedSweeps = 3;

        /// <summary>Where it was not, one thread tries again this rarely, which leaves most sweeps shared.</summary>
        public const int SweepsBetweenTrials = 8;

        /// <summary>A game of fewer blocks is read before a second thread has started.</summary>
        public const int BlocksBeforeThreads = 12;

        /// <summary>Readers take turns to fetch a block and to claim its place, which is a quarter of the work.</summary>
        public const int MostReaders = 4;
    }

    /// <summary>The constants of the default solver. They decide its speed, never its winners.</summary>
    /// <remarks>A pass is one step for each vertex and each edge of the game.</remarks>
    public static class Solving
    {
        /// <summary>
        /// Games from verification and synthesis have fewer priorities than this; worst cases have far more.
        /// </summary>
        public const int FewPriorities = 24;

        /// <summary>The vertices looked at to estimate how far the edges lead.</summary>
        public const int SampleSize = 256;

        /// <summary>The passes allowed to sweeps. They cost about what predecessors and a queue would have.</summary>
        public const int SweepPasses = 20;

        /// <summary>The passes on a large game, where a queue would miss the cache at most edges.</summary>
        public const int UncachedSweepPasses = 80;

        /// <summary>From this many vertices on, the arrays of a queue outgrow the caches.</summary>
        public const int SmallestUncached = 1 << 19;

        /// <summary>
        /// With fewer edges a vertex, attractors are too deep for sweeps, however far the edges lead.
        /// </summary>
        public const int ScatteredDegree = 3;

        /// <summary>
        /// A sweep that attracts less than one vertex in this many is followed by one in the other direction.
        /// </summary>
        public const int PoorSweep = 8;

        /// <summary>Bounds the machine stack, and the sets of the sweeping recursion to 16 bytes a vertex.</summary>
        public const int DeepestSweep = 64;

        /// <summary>The passes in which Zielonka's algorithm must decide half of a game that suits it.</summary>
        public const int ProbePasses = 8;

        /// <summary>
        /// The same with many priorities and local edges, where it either ends at once or is hopeless.
        /// </summary>
        public const int DeepProbePasses = 2;

        /// <summary>After this much work on a small component, setting a portfolio up is the cheaper way.</summary>
        public const int WordAttractorsPerVertex = 32;

        /// <summary>A smaller component fits the nearest cache in any order.</summary>
        public const int SmallestSortedComponent = 512;

        /// <summary>
        /// Recursive tangle learning ends most hard games in this many passes, so the others start after it.
        /// </summary>
        public const int HeadStartPasses = 32;

        /// <summary>Keeps that head start to some milliseconds on a large game.</summary>
        public const long LongestHeadStart = 3_000_000;

        /// <summary>Starting a thread costs about as much as this many steps.</summary>
        public const long StepsBeforeThreads = 100_000;

        /// <summary>
        /// What setting a search up is charged, in passes. Searches with small shares start late, if at all.
        /// </summary>
        public const int SetUpPasses = 4;

        /// <summary>
        /// The passes after which a search first starts again on a game that others have made smaller.
        /// </summary>
        public const int FirstPatiencePasses = 64;

        /// <summary>Often enough to stop within a millisecond, and rare enough to cost nothing.</summary>
        public const int StepsBetweenCheckpoints = 1 << 16;

        /// <summary>The same for components, of which a game can have millions.</summary>
        public const int ComponentsBetweenCheckpoints = 256;
    }

    /// <summary>The constants of the game checker. They decide its speed, never its verdict.</summary>
    public static class GameChecking
    {
        /// <summary>
        /// Sweeps keep two bit sets for each priority below this, which is at most four bytes a vertex.
        /// </summary>
        public const int SweptPriorities = 16;

        /// <summary>The passes over the game that sweeps may take: about the cost of finding its components.</summary>
        public const int SweepPasses = 12;

        /// <summary>
        /// A sweep that settles less than one vertex in this many is followed by one in the other direction.
        /// </summary>
        public const int PoorSweep = 8;

        /// <summary>
        /// From this many vertices on, a depth-first search waits on memory, and trimming first is cheaper.
        /// </summary>
        public const int SmallestTrimmed = 1 << 19;

        /// <summary>
        /// Trimming ends with a round that drops at most one vertex in this many, which keeps it linear.
        /// </summary>
        public const int PoorTrimming = 12;
    }

    /// <summary>How much of a solver's run is recorded.</summary>
    public static class Narrating
    {
        /// <summary>Nobody steps through more.</summary>
        public const int MostSteps = 1000;

        /// <summary>
        /// Steps times vertices. Each step keeps about six bits for each vertex, so a run takes under 10 MB.
        /// </summary>
        public const int Room = 10_000_000;

        /// <summary>Even on the largest game, a few steps show how a solver sets out.</summary>
        public const int FewestSteps = 20;
    }

    /// <summary>The limits and thresholds of model checking. docs/model-checking.md states the limits.</summary>
    public static class ModelChecking
    {
        /// <summary>The bytes of a formula or a data specification.</summary>
        public const int LongestText = 16 << 20;

        /// <summary>
        /// Nested steps of one evaluation. <see cref="DeepStack"/> holds twice as many, which the checker may use.
        /// </summary>
        public const int EvaluationDepth = 50_000;

        /// <summary>The bits of a number. Beyond them one multiplication would outlast a time limit.</summary>
        public const int NumberBits = 1 << 20;

        /// <summary>Steps of evaluation that any check may take: a few seconds' worth.</summary>
        public const long FreeSteps = 150_000_000;

        /// <summary>Further steps for each transition, so that the budget grows with the model.</summary>
        public const long StepsPerTransition = 1000;

        /// <summary>Subformulas with their values that any check may make. Each takes some hundreds of bytes.</summary>
        public const long FreePositions = 600_000;

        /// <summary>Further positions for each transition, for a parameter that follows the labels.</summary>
        public const long PositionsPerTransition = 4;

        /// <summary>Vertices that a formula with parameters may always reach. They fit in a gigabyte.</summary>
        public const long FreeVertices = 8_000_000;

        /// <summary>Further vertices for each state.</summary>
        public const long VerticesPerState = 32;

        /// <summary>
        /// The cases of one quantifier that may come from trying the values of an infinite sort in turn.
        /// </summary>
        public const int SearchedCases = 20_000;

        /// <summary>The same for listing a comprehension, which merely stays a condition if that fails.</summary>
        public const int SearchedElements = 1000;

        /// <summary>All cases of one quantifier.</summary>
        public const int MostCases = 2_000_000;

        /// <summary>So few values are listed at once: telling them apart by labels or bounds would cost more.</summary>
        public const int FewValues = 64;

        /// <summary>
        /// A set over a sort of at most this size is kept as its elements, so that equal sets look alike.
        /// </summary>
        public const int ListedDomain = 1 << 16;

        /// <summary>The same for a function, whose every update goes over all its arguments.</summary>
        public const int TabulatedDomain = 256;

        /// <summary>
        /// Finding the cases of a quantifier for one state costs about as much as for this many labels of the model.
        /// </summary>
        public const int LabelsPerMenu = 8;

        /// <summary>
        /// How often the game is built, each time with the cases of quantifiers that the last one lacked.
        /// </summary>
        public const int Rounds = 8;

        /// <summary>
        /// Results of calls that an interpreter remembers before it starts afresh, to bound its memory.
        /// </summary>
        public const int RememberedCalls = 1 << 20;

        /// <summary>Up to this many steps or labels, trying each is faster than an index.</summary>
        public const int ShortList = 12;

        /// <summary>Working on this many vertices takes about as long as one fetch from main memory.</summary>
        public const int LookAhead = 8;

        /// <summary>
        /// A search for evidence follows one edge in the time in which a sweep passes some hundreds, counting the
        /// several sweeps that a level of the search may take.
        /// </summary>
        public const int SweptPerFollowedEdge = 512;

        /// <summary>
        /// So many sweeps cost about as much as reversing the edges of a game whose neighbours lie close together.
        /// </summary>
        public const int SweepsBeforeReversing = 6;

        /// <summary>
        /// The vertices of a proof that are searched for a box that matches nothing. Small proofs are the suspect ones.
        /// </summary>
        public const int VacuitySearch = 100_000;

        /// <summary>The cycles of a smaller certificate are checked sooner than a second thread starts.</summary>
        public const int SmallestSharedCheck = 50_000;

        /// <summary>Beyond this many reasons for a claim, sorting them is faster than scanning them for each.</summary>
        public const int ScannedReasons = 32;

        /// <summary>The checker's interpreter is plainer, so it may take this many times the steps.</summary>
        public const int CheckerAllowance = 4;

        /// <summary>
        /// The vertices expanded in one go: enough to overlap cache misses, and their moves stay cached.
        /// </summary>
        public const int ExploredAtOnce = 64;

        /// <summary>A position gets a table of all labels once one label in this many has been asked for.</summary>
        public const int LabelTableShare = 8;

        /// <summary>A position gets an array over all states, for its hash table, at one state in this many.</summary>
        public const int DenseShareAmongFew = 64;

        /// <summary>
        /// Among more positions, as parameters make, such sparse arrays would take most of the memory.
        /// </summary>
        public const int FewPositions = 256;

        /// <summary>The later positions therefore wait until an array is smaller than their hash entries.</summary>
        public const int DenseShareAmongMany = 12;

        /// <summary>The values of a variable that are tried in the first round. Most witnesses are small.</summary>
        public const int FirstSearchedCases = 16;

        /// <summary>Each round tries this many times more, so that few rounds build the game in vain.</summary>
        public const int SearchWidening = 32;

        /// <summary>The constructors in one case of a quantifier. Each division goes over all of them.</summary>
        public const int LargestCase = 1000;

        /// <summary>How deeply constructors nest in the values that are listed for a sort. Listing recurses.</summary>
        public const int DeepestSample = 200;

        /// <summary>New cells of a list may be kept for good, so their cost in steps also bounds the memory.</summary>
        public const long StepsPerCell = 20;

        /// <summary>Often enough to stop within a millisecond, and rare enough to cost nothing.</summary>
        public const int StepsBetweenCheckpoints = 1 << 14;

        /// <summary>A search for evidence that is over within this many vertices needs no edges backwards.</summary>
        public const int ForwardHeadStart = 256;

        /// <summary>
        /// Up to this many edges, counting the open moves of a vertex again is cheaper than a lookup.
        /// </summary>
        public const int RecountedEdges = 8;

        /// <summary>A deeper claim is taken to need transitions. At worst, a trace gives way to fuller evidence.</summary>
        public const int DeepestEvidentClaim = 200;

        /// <summary>The steps of evidence that are explained for one move to a deep stack, which is costly.</summary>
        public const int ExplainedAtOnce = 512;

        /// <summary>Matching every action against every label is given up here, as it only serves a warning.</summary>
        public const long MatchesForWarnings = 2_000_000;
    }

    /// <summary>Budgets for ω-automata, Muller games and tree automata. None changes an answer.</summary>
    public static class Omega
    {
        /// <summary>
        /// Up to here, one search for components per colour beats halving the range of a parity condition.
        /// </summary>
        public const int FewColours = 16;

        /// <summary>The edges that a search for a cycle may look at: a few seconds.</summary>
        public const int SearchSteps = 1 << 28;

        /// <summary>
        /// What each edge of the input adds to a budget, so that work linear in the input is never refused.
        /// </summary>
        public const int StepsPerEdge = 1024;

        /// <summary>What it costs to set up a component, in edges looked at.</summary>
        public const int StepsPerComponent = 16;

        /// <summary>
        /// The nodes of a condition's decision diagram. One that needs more has too many cycles to unfold, too.
        /// </summary>
        public const int ConditionNodes = 1 << 20;

        /// <summary>The disjuncts of a condition that is determinised. Each can add a copy of the automaton.</summary>
        public const int Disjuncts = 1 << 12;

        /// <summary>
        /// The characters of a label that is made. A sum of products can be exponential in its diagram.
        /// </summary>
        public const int LabelLength = 1 << 24;

        /// <summary>
        /// The edges looked at in merging states. It is optional, and a chain needs a round for each state.
        /// </summary>
        public const int MergingSteps = 1 << 26;

        /// <summary>The rounds spent on merging a strategy's memory, for the same reason.</summary>
        public const int MergingRounds = 64;

        /// <summary>The edges of a product that compares two languages: about 4 GB.</summary>
        public const int CheckedEdges = 1 << 26;

        /// <summary>
        /// The names looked up in one go: enough to overlap cache misses, and few enough to stay in the cache.
        /// </summary>
        public const int LookupBatch = 256;

        /// <summary>The copies of a state that are found without hashing: half a cache line.</summary>
        public const int NearTags = 4;

        /// <summary>How far ahead in a queue memory is asked for: about one cache miss of work.</summary>
        public const int Lookahead = 8;

        /// <summary>What it costs to evaluate a term of a condition, in edges looked at.</summary>
        public const int StepsPerTerm = 4;
    }

    /// <summary>
    /// The tuning constants of synthesis. None changes a verdict. A step is about one word operation.
    /// </summary>
    public static class Synthesis
    {
        /// <summary>The sets of moves that a new one is compared with. All would be quadratic.</summary>
        public const int RecentMoveSets = 32;

        /// <summary>
        /// The passes over the edges that widen a strategy. What is then still open keeps to the solver's.
        /// </summary>
        public const int WideningPasses = 64;

        /// <summary>Smaller diagrams keep their order, which the structure of the specification gave them.</summary>
        public const int SmallestSift = 1000;

        /// <summary>The nodes that sifting may visit for one strategy: about a tenth of a second.</summary>
        public const long SiftingWork = 5_000_000;

        /// <summary>Is added to the size, since even a circuit of one gate needs a few trials to lose it.</summary>
        public const int SizeOffset = 4;

        /// <summary>
        /// A unit of effort buys this many steps times the square of the size: each gate may use any other.
        /// </summary>
        public const long StepsPerPairOfGates = 2_500;

        /// <summary>
        /// The most steps that a unit of effort buys one thread, so that a default run takes seconds.
        /// </summary>
        public const long MostSteps = 80_000_000;

        /// <summary>The effort of the first round of drafts and refinement. The default is one such round.</summary>
        public const int FirstRoundEffort = 10;

        /// <summary>What the first draft may spend on its machine, and again on its logic, even at no effort.</summary>
        public const long FirstDraftSteps = 150_000_000;

        /// <summary>An operation on diagrams that misses the cache is a few trips to memory.</summary>
        public const int StepsPerDiagramStep = 48;

        /// <summary>One that hits the cache is a hash and a comparison.</summary>
        public const int StepsPerLookup = 8;

        /// <summary>The allocations of a draft, which nothing else counts.</summary>
        public const int StepsPerDraft = 30_000;

        /// <summary>The sorting into components and the dictionaries that each edge goes through in widening.</summary>
        public const int StepsPerWidenedEdge = 400;

        /// <summary>
        /// After a report, this many times its duration passes before the next, to keep checking a small share.
        /// </summary>
        public const int ReportPause = 8;

        /// <summary>The drafts that a search keeps. The best at first is often not the best in the end.</summary>
        public const int KeptDrafts = 3;

        /// <summary>A draft this many times the size of the best does not catch up by resubstitution.</summary>
        public const int HopelessDraft = 6;

        /// <summary>A draft below this many times the size of the best gets a turn at refinement.</summary>
        public const double CloseDraft = 1.3;

        /// <summary>A phase ends once one part in so many of the allowance has gained nothing.</summary>
        public const int IdleShare = 5;

        /// <summary>The passes without gain after which a draft is compared with the others.</summary>
        public const int DraftPatience = 3;

        /// <summary>The passes without gain after which mutation gets its turn.</summary>
        public const int RefinementPatience = 64;

        /// <summary>
        /// The turns into which an allowance is cut. Each turn costs a new product with the winning region.
        /// </summary>
        public const int RefinementSlices = 16;

        /// <summary>The longest turn, so that a timeout at a high effort loses little work.</summary>
        public const long LongestSlice = 500_000_000;

        /// <summary>
        /// How often a merge of states is tried again, avoiding the pair of successors that spoilt it.
        /// </summary>
        public const int MergeRetries = 3;

        /// <summary>The sampled steps from each state that estimate which codes should be close.</summary>
        public const int AttractionSamples = 48;

        /// <summary>The moves of the annealer for each state and latch. More did not give smaller logic.</summary>
        public const int AnnealingRounds = 200;

        /// <summary>Each latch beyond those that the states need costs gates of its own.</summary>
        public const int MostSpareLatches = 3;

        /// <summary>Beyond this, one latch for each state costs more than the logic that it saves.</summary>
        public const int MostOneHotStates = 32;

        /// <summary>The predicates of one kind that are offered as latches. Each choice looks at all of them.</summary>
        public const int PredicatesPerKind = 256;

        /// <summary>The sampled letters on which an output, or a latch's next value, is offered as a latch.</summary>
        public const int LettersPerPredicate = 8;

        /// <summary>
        /// How far one input must lead the others for a latch to stand beside it in the order of variables.
        /// </summary>
        public const double AnchorLead = 1.5;

        /// <summary>The latest signals that are tried before a new one is built. All would be quadratic.</summary>
        public const int ReuseWindow = 256;

        /// <summary>Room for the gates that resubstitution adds before it frees others.</summary>
        public const int SpareGates = 64;

        /// <summary>One in so many steps of a stuck resubstitution may add a gate.</summary>
        public const int UphillOdds = 6;

        /// <summary>How often a gate is tried again after its samples approved a wrong change.</summary>
        public const int ResubstitutionAttempts = 4;

        /// <summary>The most literals that resubstitution tries in pairs.</summary>
        public const int PairedLiterals = 24;

        /// <summary>Up to this many words of patterns, simulating every step is cheaper than proving changes.</summary>
        public const int ExhaustiveWords = 128;

        /// <summary>The words of sampled patterns in all, but at least one for each state.</summary>
        public const int SampledWords = 512;

        /// <summary>The most words of samples for one state. Refuted changes replace them with telling ones.</summary>
        public const int SampledWordsPerState = 4;

        /// <summary>
        /// Simulating more words than this, over all gates, would cost more memory than it could repay.
        /// </summary>
        public const long MostSimulatedWords = 1 << 23;

        /// <summary>
        /// The dead nodes that the proofs of changes leave before they start afresh, and lose the cache.
        /// </summary>
        public const int GarbageNodes = 1 << 18;

        /// <summary>In a larger circuit, almost no random change leaves it right.</summary>
        public const int LargestMutant = 150;

        /// <summary>The entries of the table of latch values and states in which mutation marks its way.</summary>
        public const int MostSampledStates = 1 << 22;

        /// <summary>How many gates above its smallest size a walk of mutations may go.</summary>
        public const int MutationSlack = 2;

        /// <summary>One in so many mutations makes two changes.</summary>
        public const int DoubleMutationOdds = 3;

        /// <summary>
        /// The steps of mutation, times the square of the size, before a draft gives its machine to a new one.
        /// </summary>
        public const long MutationStepsPerPair = 4_000;

        /// <summary>The longest cycle that is looked for while the product is still growing.</summary>
        public const int ShortCycle = 16;

        /// <summary>
        /// The words of patterns for a circuit without a machine. Refuted changes replace them with telling ones.
        /// </summary>
        public const int ReachableWords = 16;

        /// <summary>The passes without gain after which such a circuit is done.</summary>
        public const int ResynthesisPatience = 16;

        /// <summary>The nodes for the functions of such a circuit. Beyond them it is left as it is.</summary>
        public const int ResynthesisNodes = 1 << 22;

        /// <summary>Finding equal latches can take a pass over the circuit for each latch.</summary>
        public const int MostCorrespondingLatches = 2048;
    }

    /// <summary>The limits and thresholds of the translation and of the synthesiser.</summary>
    public static class LtlSynthesis
    {
        /// <summary>Levels of the normal form. Rewriting recurses this deep, on a stack that has room for it.</summary>
        public const int NormalFormDepth = 8192;

        /// <summary>Operands in all formulas made on the way to the normal form, which can be exponential.</summary>
        public const int NormalFormSize = 1 << 24;

        /// <summary>
        /// U subformulas below a W in one part that has alternation. Each doubles the part's normal form.
        /// </summary>
        public const int Guesses = 14;

        /// <summary>States of one component's automaton, which is built state by state.</summary>
        public const int ComponentStates = 1 << 18;

        /// <summary>Signals and latches together. It bounds how deep decision diagrams recurse.</summary>
        public const int Variables = 8192;

        /// <summary>Colours of the acceptance condition. It bounds how deep the solver recurses.</summary>
        public const int Colours = 1024;

        /// <summary>Children of one node of the Zielonka tree.</summary>
        public const int TreeWidth = 1 << 14;

        /// <summary>At 24 bytes a node, and 4 more while garbage is collected, this is 1.9 GB.</summary>
        public const int DiagramNodes = 1 << 26;

        /// <summary>
        /// A larger propositional formula is one opaque atom, so that it is built where variables can move.
        /// </summary>
        public const int SignalsOfOpenAtom = 12;

        /// <summary>
        /// Past this size an automaton that follows X itself is given up for a record of past signals.
        /// </summary>
        public const int StatesBeforeDelay = 256;

        /// <summary>The same for the nodes of its diagrams: a few milliseconds.</summary>
        public const int NodesBeforeDelay = 1 << 16;

        /// <summary>A formula with this many signals or fewer says that they belong side by side.</summary>
        public const int LocalSignals = 4;

        /// <summary>An automaton with more latches has them above its signals.</summary>
        public const int LocalLatches = 2;

        /// <summary>Each stratum is a game to solve, and independent flags multiply them.</summary>
        public const int Strata = 6;

        /// <summary>
        /// A strategy starts in the order that suited its game, so reordering pays only when it grows large.
        /// </summary>
        public const int NodesBeforeTidyingStrategy = 1 << 21;

        /// <summary>Edges of an automaton that is listed only in the hope of a smaller circuit.</summary>
        public const int EdgesWorthListing = 150_000;

        /// <summary>
        /// A larger draft without latches is a wide function, which listing its one state does not help.
        /// </summary>
        public const int GatesOfListedFunction = 100;

        /// <summary>
        /// Shrinking seldom divides a draft by this much, so a circuit that is so far ahead is kept at once.
        /// </summary>
        public const int LeadOverDraft = 8;

        /// <summary>Steps towards a parity game that is built in that hope.</summary>
        public const long GameStepsWorthTaking = 30_000_000;

        /// <summary>
        /// Edges of an automaton that has to be listed: for a translation, or for a solver that the user chose.
        /// </summary>
        public const int ListedEdges = 1 << 23;

        /// <summary>Listed states take a byte for each latch.</summary>
        public const int ListedBytes = 1 << 29;

        /// <summary>Steps towards the parity game for such a solver. They bound its memory.</summary>
        public const long GameSteps = 1 << 28;
    }

    /// <summary>What steers the speed of the check. No answer depends on these.</summary>
    public static class LtlChecking
    {
        /// <summary>
        /// Constraints are joined up to this many nodes: fewer passes over a set, but later quantification.
        /// </summary>
        public const int ClusterNodes = 1000;

        /// <summary>
        /// Premises with no more tableau variables than this cost less than finding out which are needed.
        /// </summary>
        public const int CheapPremiseVariables = 12;

        /// <summary>A conjunction is multiplied out over a disjunction with at least this many alternatives.</summary>
        public const int FewestAlternativesToDistribute = 8;

        /// <summary>
        /// Shared subformulas can have exponentially many alternatives; beyond this many they stay whole.
        /// </summary>
        public const int MostAlternatives = 1 << 14;

        /// <summary>Case splits within one another. TLSF's strict semantics needs two.</summary>
        public const int DeepestSplit = 4;

        /// <summary>
        /// A latch that reads at most this many inputs stores data, and sits beside them. Others steer, and go first.
        /// </summary>
        public const int InputsOfDataLatch = 3;

        /// <summary>
        /// The diagram operations of the first search forwards, which settles all but the largest circuits.
        /// </summary>
        public const long ForwardStepsFirst = 1_000_000;

        /// <summary>The operations of the one attempt backwards: about a fifth of a second.</summary>
        public const long BackwardSteps = 1_500_000;

        /// <summary>A chain of fewer X is harmless in any order of the variables.</summary>
        public const int ShortestDelayLine = 6;

        /// <summary>The diagram operations spent on a mere warning: a few milliseconds.</summary>
        public const long WarningSteps = 100_000;
    }
}
