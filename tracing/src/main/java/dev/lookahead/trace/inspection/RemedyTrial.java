package dev.lookahead.trace.inspection;

import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;

/** A run and the same run with a wider active set, both searched anew under one node budget, and both audited. */
public record RemedyTrial(
        RunResult before, FindingCounts countsBefore, RunResult after, FindingCounts countsAfter, Trace traceAfter) {}
