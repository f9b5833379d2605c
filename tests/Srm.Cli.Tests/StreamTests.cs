namespace Srm.Cli.Tests;

/// <summary>Files, pipes and terminals.</summary>
public sealed class StreamTests : Shell
{
    [Fact]
    public void The_output_may_replace_the_input_through_a_link() => Assert.Equal(
        $"{ZurichInUtm}\n640\nin.csv\nlink\n",
        Run($"chmod 640 in.csv; ln -s in.csv link; {ToUtm} link --output link; cat in.csv; stat -c %a in.csv; ls -A", Zurich).Clean());

    [Fact]
    public void The_umask_takes_no_permission_from_a_replaced_file() =>
        Assert.Equal("666\n", Run($"chmod 666 in.csv; umask 077; {ToUtm} in.csv -o in.csv; stat -c %a in.csv", Zurich).Clean());

    [Fact]
    public void A_refusal_late_in_the_input_leaves_the_old_file() =>
        Assert.Equal("2\nold\nin.csv\nout\n", Run($"echo old > out; {ToUtm} -o out; echo $?; cat out; ls -A", $"{ManyRows(20_000)}\"").Output);

    [Fact]
    public void A_write_that_fails_leaves_the_old_file()
    {
        var outcome = Run($"echo old > out; (trap '' XFSZ; ulimit -f 8; {ToUtm} -o out); echo $?; cat out; ls -A", ManyRows(2000));
        Assert.Equal("2\nold\nin.csv\nout\n", outcome.Output);
        Assert.Contains("Cannot write out", outcome.Error);
    }

    [Fact]
    public void A_signal_leaves_no_draft() => Assert.Equal(
        "in.csv\npipe\n",
        Run($"mkfifo pipe; exec 3<> pipe; {ToUtm} pipe -o out & until compgen -G '.srm-*' > /dev/null; do sleep 0.01; done; kill $!; wait; ls -A").Output);

    [Theory]
    [InlineData("> /dev/full", "No space left")]
    [InlineData("--output /dev/full", "No space left")]
    [InlineData("--output absent/out", "folder does not exist")]
    [InlineData(">> in.csv", "--output")]
    public void Output_that_cannot_be_written_is_an_error(string where, string cause) => Run($"{ToUtm} in.csv {where}", Zurich).ShouldSay(2, cause);

    [Fact]
    public void A_closed_pipe_ends_quietly() => Assert.Equal($"{ZurichInUtm}\n", Run($"{ToUtm} | head -n 1", ManyRows(50_000)).Clean());

    [Fact]
    public void Output_shares_a_redirection_with_other_commands() =>
        Assert.Equal($"a\n{ZurichInUtm}\nb\n", Run($"{{ echo a; {ToUtm}; echo b; }} > out; cat out", Zurich).Clean());

    [Fact]
    public void The_locale_changes_nothing() => Assert.Equal($"{ZurichInUtm}\n", Run($"env LC_ALL=de_DE.UTF-8 {ToUtm}", Zurich).Clean());

    [Fact]
    public async Task Each_row_is_answered_before_the_next_is_sent()
    {
        using var process = Start(ToUtm);
        foreach (var (row, answer) in new[] { (Zurich, ZurichInUtm), ("oops", "nan nan nan"), ("9 0", "500000.0000 0.0000 0.0000") })
        {
            await process.StandardInput.WriteLineAsync(row);
            Assert.Equal(answer, await process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)));
        }

        process.StandardInput.Close();
        await process.WaitForExitAsync();
    }

    [Fact]
    public void A_slow_pipe_is_awaited_until_it_has_coordinates() => Assert.Equal(
        "My sites\nlat,lon,easting,northing,height\n0,9,500000.0000,0.0000,0.0000\n",
        Run($"{{ echo My sites; sleep 0.3; echo lat,lon; sleep 0.3; echo 0,9; }} | {ToUtm}").Clean());

    [Fact]
    public void A_pipe_that_does_not_block_is_awaited() => Assert.Equal(
        $"{ZurichInUtm}\n",
        Run($"{{ sleep 0.3; cat; }} | {{ python3 -c 'import os; os.set_blocking(0, False)'; {ToUtm}; }}", Zurich).Clean());

    [Fact]
    public void Messages_that_cannot_be_written_leave_the_results_and_the_status() =>
        Assert.Equal("nan nan nan\n1\n", Run($"{ToUtm} 9 x 2> /dev/full; echo $?").Output);

    [Fact]
    public void A_draft_that_cannot_take_its_place_is_an_error_and_is_deleted()
    {
        var outcome = Run($"{{ until compgen -G '.srm-*' > /dev/null; do sleep 0.01; done; mkdir out; cat; }} | {ToUtm} -o out; echo $?; ls -A", Zurich);
        Assert.Equal("2\nin.csv\nout\n", outcome.Output);
        Assert.Contains("Cannot write out", outcome.Error);
    }

    [Fact]
    public void Progress_shows_only_on_a_terminal()
    {
        const string Slow = $"for i in 1 2 3; do cat in.csv; sleep 0.3; done | {ToUtm} -o out";
        Assert.Matches(@"\r[\d,]+ rows.*\r\e\[K$", Run($"script -qec '{Slow}' /dev/null < /dev/null", ManyRows(5000)).Output);
        Assert.Empty(Run(Slow, ManyRows(5000)).Clean());
    }

    [Fact]
    public void Progress_in_a_file_is_a_bar() =>
        Assert.Matches(@"\r\[#* *\] +\d+%", Run($"script -qec '{ToUtm} in.csv | {{ head -c 1; sleep 1; cat; }} > out' /dev/null < /dev/null", ManyRows(20_000)).Output);

    private static string ManyRows(int count) => string.Concat(Enumerable.Repeat($"{Zurich}\n", count));
}
