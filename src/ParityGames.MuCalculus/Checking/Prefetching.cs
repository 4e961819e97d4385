using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace ParityGames.MuCalculus;

internal static class Prefetching
{
    /// <summary>Hints that an element will soon be read. It never faults, even if the index is out of range or the array moves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch(this int[] array, int index)
    {
        if (Sse.IsSupported) Sse.Prefetch0((int*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array)) + index);
    }
}
