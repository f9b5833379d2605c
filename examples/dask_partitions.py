"""Converts a partitioned array of points on Dask's distributed scheduler.

The transform travels to the workers as a small pickle, so each needs only the srm package. For a cluster of your own,
give Client the address of its scheduler.
"""
import dask.array
from distributed import Client, LocalCluster

import srm


def main() -> None:
    # A grid of a million points to the north-east of Zurich, which is the first. No process ever holds them all.
    step = dask.array.arange(1_000_000, chunks=62_500)
    points = dask.array.stack([8.5417 + step % 1000 / 1000, 47.3769 + step // 1000 / 1000, 408 + 0 * step], axis=1)

    to_utm = srm.Transform("GEODETIC_WGS_1984", "UTM:32N")
    in_utm = points.rechunk({1: 3}).map_blocks(to_utm, dtype=float)

    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:
        with Client(cluster) as client:
            first, lowest, highest = dask.compute(in_utm[0], in_utm.min(axis=0), in_utm.max(axis=0))
            workers = len(client.nthreads())

    print(f"{len(in_utm)} points in {in_utm.npartitions} partitions on {workers} worker processes")
    print(f"Eastings {lowest[0]:.3f} to {highest[0]:.3f}, northings {lowest[1]:.3f} to {highest[1]:.3f}")
    print("Zurich: {:.3f} {:.3f} {:.3f}".format(*first))


if __name__ == "__main__":
    main()
