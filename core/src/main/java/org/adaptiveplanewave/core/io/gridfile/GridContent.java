package org.adaptiveplanewave.core.io.gridfile;

import java.util.Optional;
import org.adaptiveplanewave.core.io.grid.SampleGrid;

/**
 * What a grid file holds, with its lengths and end points as they stand there.
 *
 * @param dataSets the number of grids, or of values a point
 * @param angstrom whether the format, or the file, says that lengths are in Å and not in bohr
 * @param crystal the lattice vectors of the structure, if the file states them apart from the grid
 */
public record GridContent(SampleGrid grid, int dataSets, boolean angstrom, Optional<double[][]> crystal) {}
