using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace ParityGames;

/// <summary>
/// Every access that skips its bounds check, for hot loops whose indices are known to be valid. No other code uses
/// pointers or <see cref="Unsafe"/> to reach an element, so building with <c>-p:BoundsChecks=true</c> checks them all.
/// </summary>
internal static class Unchecked
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this T[] array, int index)
        where T : unmanaged
    {
        Check(index, 1, array.Length);
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this Span<T> span, int index)
        where T : unmanaged
    {
        Check(index, 1, span.Length);
        return ref Unsafe.Add(ref MemoryMarshal.GetReference(span), (uint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T At<T>(this ReadOnlySpan<T> span, int index)
        where T : unmanaged
    {
        Check(index, 1, span.Length);
        return Unsafe.Add(ref MemoryMarshal.GetReference(span), (uint)index);
    }

    /// <summary>The elements from <paramref name="start"/> up to, and without, <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Between<T>(this T[] array, int start, int end)
        where T : unmanaged
    {
        Check(start, end - start, array.Length);
        ref var first = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)start);
        return MemoryMarshal.CreateSpan(ref first, end - start);
    }

    /// <summary>The elements from an index on, as one word or vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWide Load<T, TWide>(this T[] array, int index)
        where T : unmanaged
        where TWide : unmanaged
    {
        Check(index, Unsafe.SizeOf<TWide>() / Unsafe.SizeOf<T>(), array.Length);
        return Unsafe.ReadUnaligned<TWide>(ref Unsafe.As<T, byte>(ref array.At(index)));
    }

    /// <summary>The bytes from an index on, as one word. A native index lets constants join the address.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWide Load<TWide>(this Span<byte> bytes, nuint index)
        where TWide : unmanaged
    {
        Check((int)index, Unsafe.SizeOf<TWide>(), bytes.Length);
        return Unsafe.ReadUnaligned<TWide>(ref Unsafe.Add(ref MemoryMarshal.GetReference(bytes), index));
    }

    /// <summary>Writes one word or vector over the elements from an index on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T, TWide>(this T[] array, int index, TWide value)
        where T : unmanaged
        where TWide : unmanaged
    {
        Check(index, Unsafe.SizeOf<TWide>() / Unsafe.SizeOf<T>(), array.Length);
        Unsafe.WriteUnaligned(ref Unsafe.As<T, byte>(ref array.At(index)), value);
    }

    /// <summary>Starts to fetch an element into the cache. It is only a hint, so any index is safe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(this T[] array, int index)
        where T : unmanaged
    {
        if (Sse.IsSupported)
            Sse.Prefetch0((T*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array)) + (uint)index);
    }

    [Conditional("BOUNDS_CHECKS")]
    [Conditional("DEBUG")]
    private static void Check(int start, int count, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, length - start);
    }
}
