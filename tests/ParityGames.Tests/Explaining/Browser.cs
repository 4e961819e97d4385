using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace ParityGames.Tests;

/// <summary>One Chromium for all tests of the page, started on first use.</summary>
public sealed class Browser : IAsyncDisposable
{
    private IPlaywright _playwright;
    private IBrowser _chromium;

    /// <summary>Runs <c>parity explain</c> on a game, and opens the page without a network.</summary>
    internal async Task<OpenPage> ExplainAsync(string game, string[] options = null, int width = 1280, string fileName = "game.pg")
    {
        var chromium = Requires.Program("chromium");
        Requires.Program("npm"); // Without it the build has no graph library.
        _playwright ??= await Playwright.CreateAsync();
        _chromium ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });

        using var scratch = new Scratch();
        var explain = Parity.Run(["explain", scratch.Write(fileName, game), "-o", scratch.PathOf("page.html"), .. options ?? []]);
        Assert.Equal((0, ""), (explain.Exit, explain.Error));
        var tab = await _chromium.NewPageAsync(new() { Offline = true, ViewportSize = new() { Width = width, Height = 800 } });
        var page = new OpenPage(tab);
        await tab.GotoAsync(new Uri(scratch.PathOf("page.html")).AbsoluteUri);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        if (_chromium is not null) await _chromium.DisposeAsync();
        _playwright?.Dispose();
    }
}

/// <summary>A page that fails its test on closing if it logged anything, or asked for anything but itself.</summary>
internal sealed class OpenPage : IAsyncDisposable
{
    // Where Cytoscape keeps itself.
    private const string Cy = "document.getElementById('graph')._cyreg.cy";

    private readonly ConcurrentQueue<string> _complaints = new();

    public OpenPage(IPage tab)
    {
        Tab = tab;
        tab.Console += (_, message) => _complaints.Enqueue(message.Text);
        tab.PageError += (_, error) => _complaints.Enqueue(error);
        tab.Dialog += (_, dialog) => _complaints.Enqueue(dialog.Message);
        tab.Request += (_, request) =>
        {
            var isOwn = request.IsNavigationRequest || request.Url.StartsWith("data:", StringComparison.Ordinal);
            if (!isOwn) _complaints.Enqueue(request.Url);
        };
    }

    public IPage Tab { get; }

    public Task<string> TextAsync(string id) => Tab.Locator($"#{id}").TextContentAsync();

    public Task ClickAsync(string id) => Tab.Locator($"#{id}").ClickAsync();

    /// <summary>Asks the graph library, as <c>cy</c>, about what is on the canvas.</summary>
    public Task<T> CanvasAsync<T>(string expression) => Tab.EvaluateAsync<T>($"(cy => {expression})({Cy})");

    /// <summary>The places of the vertices that have a class.</summary>
    public Task<string> MarkedAsync(string name) => CanvasAsync<string>($"cy.nodes('.{name}').map(n => n.data('v')).sort().join()");

    /// <summary>Clicks with the mouse where a vertex is drawn.</summary>
    public async Task ClickVertexAsync(int place)
    {
        var at = await CanvasAsync<float[]>($"Object.values(cy.$id('v{place}').renderedPosition())");
        await Tab.Locator("#graph").ClickAsync(new() { Position = new() { X = at[0], Y = at[1] } });
    }

    public async Task FindAsync(string query)
    {
        await Tab.Locator("#query").FillAsync(query);
        await Tab.Keyboard.PressAsync("Enter");
    }

    public async ValueTask DisposeAsync()
    {
        await Tab.CloseAsync();
        Assert.Empty(_complaints);
    }
}
