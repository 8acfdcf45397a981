package org.sedspec.features;

import java.util.List;

/**
 * One feature file.
 *
 * @param path where it is below the catalog's directory
 * @param area the chapter that it belongs to, named after its directory
 */
public record FeatureFile(String path, String area, String title, String prose, List<Clause> clauses) {}
