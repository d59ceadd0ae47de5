package org.adaptiveplanewave.core.problem;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a released member of an exported class that names a type which the bundle does not export. It stays for core,
 * the command line and the benchmarks, which see every package; another bundle cannot use it. Exporting those types
 * would freeze the numerics' interfaces for no node's sake.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@interface Internal {}
