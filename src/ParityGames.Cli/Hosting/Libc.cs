using System.Runtime.InteropServices;

namespace ParityGames.Cli;

/// <summary>The system calls that .NET does not offer.</summary>
internal static partial class Libc
{
    public const int NoMemory = 12;
    public const int BrokenPipe = 32;

    /// <summary>
    /// Makes a write past the limit on file sizes fail, where it would end the process and leave a draft.
    /// </summary>
    public static void IgnoreFileSizeSignal()
    {
        const int FileSizeSignal = 25;
        const nint Ignore = 1;
        if (!OperatingSystem.IsWindows())
            SetSignalHandler(FileSizeSignal, Ignore);
    }

    /// <summary>The bytes that <c>ulimit -v</c> allows on Linux.</summary>
    public static ulong AddressSpaceLimit()
    {
        const int AddressSpace = 9;
        Span<nuint> limits = stackalloc nuint[2];
        return OperatingSystem.IsLinux() && GetLimit(AddressSpace, limits) == 0 ? limits[0] : ulong.MaxValue;
    }

    /// <summary>Stops glibc from reserving 64 MiB of addresses for each thread that allocates.</summary>
    public static void ShareOneArena()
    {
        const int MostArenas = -8;
        if (OperatingSystem.IsLinux())
            _ = SetAllocatorOption(MostArenas, 1);
    }

    public static bool MayWrite(string path) => OperatingSystem.IsWindows() || Access(path, mode: 2) == 0;

    /// <summary>Whether an error number is EINTR or EAGAIN, after which a call is simply made again.</summary>
    public static bool IsTransient(int error) => error == 4 || error == (OperatingSystem.IsLinux() ? 11 : 35);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    /// <summary>Linux's statx, whose 256-byte record is laid out alike on every processor.</summary>
    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Status(int folder, string path, int flags, uint mask, Span<byte> record);

    [LibraryImport("libc", EntryPoint = "isatty")]
    public static partial int IsTerminal(int descriptor);

    [LibraryImport("libc", EntryPoint = "madvise")]
    public static partial int Advise(nuint address, nuint length, int advice);

    [LibraryImport("libc", EntryPoint = "mprotect")]
    public static partial int Protect(nuint address, nuint length, int protection);

    [LibraryImport("libc", EntryPoint = "signal")]
    private static partial nint SetSignalHandler(int signal, nint handler);

    [LibraryImport("libc", EntryPoint = "mallopt")]
    private static partial int SetAllocatorOption(int option, int value);

    [LibraryImport("libc", EntryPoint = "getrlimit")]
    private static partial int GetLimit(int resource, Span<nuint> limits);

    [LibraryImport("libc", EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Access(string path, int mode);
}
