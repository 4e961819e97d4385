namespace ParityGames.Tests;

public class PageTests(Browser browser) : IClassFixture<Browser>
{
    [Fact]
    public async Task Figure_1_is_drawn_as_in_the_paper_and_can_be_zoomed_and_panned()
    {
        await using var page = await browser.ExplainAsync(TestGames.Figure1, ["--min-parity"]);
        Assert.Equal("4 vertices: Even wins 0, and Odd 4. Verified.", await page.TextAsync("summary"));
        Assert.Equal(
            "0 diamond,1 diamond,2 rectangle,3 rectangle",
            await page.CanvasAsync<string>("cy.nodes('.vertex').map(n => `${n.style('label')} ${n.style('shape')}`).join()"));
        Assert.Equal("0,1,2,3", await page.MarkedAsync("won-1"));
        Assert.Equal("2,3", await page.CanvasAsync<string>("cy.edges('.move-1').map(e => e.data('v')).join()"));
        Assert.Contains("Copyright", await page.Tab.Locator("details").TextContentAsync());

        var zoom = await page.CanvasAsync<double>("cy.zoom()");
        await page.ClickAsync("zoom-out");
        Assert.True(await page.CanvasAsync<double>("cy.zoom()") < zoom);
        var pan = await page.CanvasAsync<double>("cy.pan().x");
        await page.Tab.Mouse.MoveAsync(100, 120);
        await page.Tab.Mouse.DownAsync();
        await page.Tab.Mouse.MoveAsync(200, 120, new() { Steps = 4 });
        await page.Tab.Mouse.UpAsync();
        Assert.True(await page.CanvasAsync<double>("cy.pan().x") > pan);
    }

    [Fact]
    public async Task Steps_go_forwards_and_back_and_show_the_cycle_that_refutes_the_paper()
    {
        await using var page = await browser.ExplainAsync(TestGames.WrongWinner);
        await page.ClickAsync("steps-tab");
        await page.ClickAsync("next");
        var sentence = await page.TextAsync("sentence");
        Assert.Contains("U₁ holds", sentence);
        Assert.Equal("1", await page.MarkedAsync("set-0"));
        await page.Tab.Keyboard.PressAsync("ArrowRight");
        Assert.StartsWith("A* ", await page.TextAsync("sentence"));
        await page.ClickAsync("back");
        Assert.Equal(sentence, await page.TextAsync("sentence"));

        await page.ClickAsync("mistake");
        Assert.Contains("#1 → #2 → #3 → #0 → #1, whose highest priority, 2, is even", await page.TextAsync("sentence"));
        Assert.Equal("01,12,23,30", await page.CanvasAsync<string>("cy.edges('.path').map(e => `${e.data('v')}${e.data('w')}`).join()"));
        Assert.Equal("0,1,2,3", await page.MarkedAsync("won-1"));

        foreach (var (solver, wonByEven) in new[] { ("peel", ""), ("zielonka", "0,1,2,3") })
        {
            await page.Tab.Locator("#solver").SelectOptionAsync(solver);
            while (await page.Tab.Locator("#next").IsEnabledAsync()) await page.ClickAsync("next");
            Assert.StartsWith($"{solver} ends", await page.TextAsync("sentence"));
            Assert.Equal(wonByEven, await page.MarkedAsync("won-0"));
        }
    }

    [Theory]
    [InlineData(1280)]
    [InlineData(390)]
    public async Task The_reader_loses_every_play_against_the_strategy(int width)
    {
        await using var page = await browser.ExplainAsync(TestGames.WrongWinner, width: width);
        Assert.Equal(width, await page.Tab.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await page.ClickAsync("play-tab");
        Assert.StartsWith("You play Odd", await page.TextAsync("sides"));
        Assert.Equal("The play: #0 → #1 → #2 → #3", await page.TextAsync("trail"));
        Assert.Equal("0,2", await page.MarkedAsync("choice"));

        await page.ClickVertexAsync(2);
        Assert.Contains("#2 → #3 → #2. Its highest priority is 0, so Even wins", await page.TextAsync("turn"));
        await page.ClickAsync("undo");
        await page.ClickVertexAsync(0);
        Assert.Contains("#0 → #1 → #2 → #3 → #0. Its highest priority is 2, so Even wins", await page.TextAsync("turn"));
    }

    [Fact]
    public async Task Names_with_markup_and_quotes_stay_text_and_can_be_found()
    {
        string[] names = ["</script><script>alert(1)</script>", "<img src=x onerror=alert('x')> &amp;", @"<!-- {{data}} `${1}` \ 'é' 😀"];
        var game = "parity 30;" + string.Concat(names.Select((name, v) => $"{v * 10} {v} 0 {(v + 1) % 3 * 10} \"{name}\";"));
        await using var page = await browser.ExplainAsync(game, fileName: "<b onclick=\"x\">.pg");
        Assert.Equal("<b onclick=\"x\">.pg", await page.TextAsync("title"));
        foreach (var (v, name) in names.Index())
        {
            await page.FindAsync(name[..9].ToUpperInvariant());
            Assert.Equal($"#{v * 10} {name}", await page.TextAsync("vertex"));
        }

        await page.FindAsync("10");
        Assert.Equal("1", await page.MarkedAsync("current"));
        await page.FindAsync("\"nobody\"");
        Assert.Equal("No vertex has that id or name.", await page.TextAsync("found"));
        Assert.Equal(0, await page.Tab.Locator("img, b[onclick]").CountAsync());
    }

    [Fact]
    public async Task A_game_of_150_vertices_is_drawn_whole_without_overlaps()
    {
        await using var page = await browser.ExplainAsync(TestGames.Random(new Random(3), 150, 9, 4).Text());
        var at = (await page.CanvasAsync<double[]>("cy.nodes('.vertex').map(n => Object.values(n.position())).flat()")).Chunk(2).ToList();
        Assert.Equal(150, at.Count);
        Assert.All(at, p => Assert.Single(at, q => double.Hypot(p[0] - q[0], p[1] - q[1]) < 60));
        Assert.True(await page.Tab.Locator("#left-out").IsHiddenAsync());
    }

    [Fact]
    public async Task A_large_game_opens_on_a_neighbourhood_that_follows_the_reader()
    {
        const int Size = 20_000;
        var ring = TestGames.Build(Size, _ => 0, _ => Player.Odd, v => [(v + 1) % Size]);
        await using var page = await browser.ExplainAsync(ring.Text(), ["--vertex", "7000"]);
        Assert.Matches("of 20,000 vertices, around #7000.*leaves out 18,000", await page.TextAsync("left-out"));
        await page.FindAsync("15");
        Assert.Contains("--vertex 15", await page.TextAsync("found"));
        await page.FindAsync("7500");
        Assert.Contains("around #7500", await page.TextAsync("left-out"));

        await page.ClickAsync("play-tab");
        for (var move = 0; move < 22; move++) await page.Tab.Locator("#moves button").ClickAsync();
        Assert.StartsWith("Your move at #7522", await page.TextAsync("turn"));
        Assert.NotEqual("", await page.MarkedAsync("choice"));
        await page.ClickAsync("steps-tab");
        Assert.Contains("--solver", await page.TextAsync("steps"));
    }
}
