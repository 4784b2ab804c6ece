% The predicates that Lookahead reads whole. MiniZinc overrides its standard library file by file, so each
% line that starts with two percent signs begins the file that it names. Reified globals are left to the
% standard decompositions.

%% redefinitions-2.0.mzn
% Under its own name, MiniZinc 2.6 simplifies a reified clause wrongly and can lose a contradiction.
predicate choco_bool_clause_reif(array[int] of var bool: as, array[int] of var bool: bs, var bool: b);
predicate bool_clause_reif(array[int] of var bool: as, array[int] of var bool: bs, var bool: b) =
  choco_bool_clause_reif(as, bs, b);
predicate array_int_maximum(var int: m, array[int] of var int: x);
predicate array_int_minimum(var int: m, array[int] of var int: x);
predicate array_float_maximum(var float: m, array[int] of var float: x);
predicate array_float_minimum(var float: m, array[int] of var float: x);

%% redefinitions-2.1.mzn
% The compiler makes x != 1.5 a domain with a hole too narrow to survive printing, so the hole is turned back into !=.
predicate float_in(var float: x, float: least, float: most) = least <= x /\ x <= most;
predicate float_dom(var float: x, array[int] of float: ends) =
  length(ends) > 0 /\ float_in(x, min(ends), max(ends)) /\
  forall(k in 1..length(ends) div 2 - 1)(
    let { float: below = ends[2 * k]; float: above = ends[2 * k + 1] } in
    if above - below < 1e-13 * max(1.0, abs(above)) then float_ne(x, (below + above) / 2.0)
    else x <= below \/ x >= above endif);

%% redefinitions-2.3.3.mzn
predicate float_set_in(var float: x, set of float: values) = float_dom(x, set_to_ranges(values));

%% fzn_if_then_else_float.mzn
predicate fzn_if_then_else_float(array[int] of var bool: c, array[int] of float: x, var float: y);

%% fzn_if_then_else_var_float.mzn
predicate fzn_if_then_else_var_float(array[int] of var bool: c, array[int] of var float: x, var float: y);

%% fzn_all_different_int.mzn
predicate fzn_all_different_int(array[int] of var int: x);

%% fzn_alldifferent_except_0.mzn
predicate fzn_alldifferent_except_0(array[int] of var int: x);

%% fzn_all_equal_int.mzn
predicate fzn_all_equal_int(array[int] of var int: x);

%% fzn_increasing_int.mzn
predicate fzn_increasing_int(array[int] of var int: x);

%% fzn_decreasing_int.mzn
predicate fzn_decreasing_int(array[int] of var int: x);

%% fzn_among.mzn
predicate fzn_among(var int: n, array[int] of var int: x, set of int: v);

%% fzn_count_eq.mzn
predicate fzn_count_eq(array[int] of var int: x, var int: y, var int: c);

%% fzn_bin_packing.mzn
predicate fzn_bin_packing(int: c, array[int] of var int: bin, array[int] of int: w);

%% fzn_bin_packing_capa.mzn
predicate choco_bin_packing_capa(array[int] of int: c, array[int] of var int: bin, array[int] of int: w);
predicate fzn_bin_packing_capa(array[int] of int: c, array[int] of var int: bin, array[int] of int: w) =
  choco_bin_packing_capa(c, [b - min(index_set(c)) + 1 | b in bin], w);

%% fzn_bin_packing_load.mzn
predicate choco_bin_packing_load(array[int] of var int: c, array[int] of var int: bin, array[int] of int: w);
predicate fzn_bin_packing_load(array[int] of var int: c, array[int] of var int: bin, array[int] of int: w) =
  choco_bin_packing_load(c, [b - min(index_set(c)) + 1 | b in bin], w);

%% fzn_circuit.mzn
predicate choco_circuit(int: offset, array[int] of var int: x);
predicate fzn_circuit(array[int] of var int: x) =
  if length(x) = 0 then true else choco_circuit(min(index_set(x)), x) endif;

%% fzn_subcircuit.mzn
predicate choco_subcircuit(int: offset, array[int] of var int: x);
predicate fzn_subcircuit(array[int] of var int: x) =
  if length(x) = 0 then true else choco_subcircuit(min(index_set(x)), x) endif;

%% fzn_cumulative.mzn
predicate fzn_cumulative(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: b);

%% fzn_disjunctive.mzn
predicate fzn_disjunctive(array[int] of var int: s, array[int] of var int: d);

%% fzn_disjunctive_strict.mzn
predicate fzn_disjunctive_strict(array[int] of var int: s, array[int] of var int: d);

%% fzn_diffn.mzn
predicate fzn_diffn(array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of var int: dy);

%% fzn_global_cardinality.mzn
predicate choco_global_cardinality(array[int] of var int: x, array[int] of int: cover, array[int] of var int: counts, bool: closed);
predicate fzn_global_cardinality(array[int] of var int: x, array[int] of int: cover, array[int] of var int: counts) =
  choco_global_cardinality(x, cover, counts, false);

%% fzn_global_cardinality_closed.mzn
include "fzn_global_cardinality.mzn";
predicate fzn_global_cardinality_closed(array[int] of var int: x, array[int] of int: cover, array[int] of var int: counts) =
  choco_global_cardinality(x, cover, counts, true);

%% fzn_global_cardinality_low_up.mzn
predicate choco_global_cardinality_low_up(array[int] of var int: x, array[int] of int: cover,
    array[int] of int: low, array[int] of int: up, bool: closed);
predicate fzn_global_cardinality_low_up(array[int] of var int: x, array[int] of int: cover,
    array[int] of int: low, array[int] of int: up) =
  choco_global_cardinality_low_up(x, cover, low, up, false);

%% fzn_global_cardinality_low_up_closed.mzn
include "fzn_global_cardinality_low_up.mzn";
predicate fzn_global_cardinality_low_up_closed(array[int] of var int: x, array[int] of int: cover,
    array[int] of int: low, array[int] of int: up) =
  choco_global_cardinality_low_up(x, cover, low, up, true);

%% fzn_inverse.mzn
predicate choco_inverse(array[int] of var int: f, int: least_f, array[int] of var int: g, int: least_g);
predicate fzn_inverse(array[int] of var int: f, array[int] of var int: g) =
  if length(f) != length(g) then false elseif length(f) = 0 then true
  else choco_inverse(f, min(index_set(g)), g, min(index_set(f))) endif;

%% fzn_knapsack.mzn
predicate fzn_knapsack(array[int] of int: w, array[int] of int: p, array[int] of var int: x, var int: W, var int: P);

%% choco_lex_less.mzn
predicate choco_lex_less(array[int] of var int: x, array[int] of var int: y, bool: strict);
predicate lookahead_lex(array[int] of var int: x, array[int] of var int: y, bool: strict) =
  let { int: n = min(length(x), length(y));
        bool: differ = if length(x) = length(y) then strict else length(x) > length(y) endif }
  in if n = 0 then not differ else choco_lex_less(array1d(x)[1..n], array1d(y)[1..n], differ) endif;

%% fzn_lex_less_int.mzn
include "choco_lex_less.mzn";
predicate fzn_lex_less_int(array[int] of var int: x, array[int] of var int: y) =
  lookahead_lex(x, y, true);

%% fzn_lex_lesseq_int.mzn
include "choco_lex_less.mzn";
predicate fzn_lex_lesseq_int(array[int] of var int: x, array[int] of var int: y) =
  lookahead_lex(x, y, false);

%% fzn_nvalue.mzn
predicate fzn_nvalue(var int: n, array[int] of var int: x);

%% fzn_regular.mzn
predicate choco_regular(array[int] of var int: x, int: Q, int: S, array[int] of int: d, int: q0, set of int: F);
predicate fzn_regular(array[int] of var int: x, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F) =
  if length(x) = 0 then q0 in F else choco_regular(x, Q, S, array1d(d), q0, F) endif;

%% fzn_sort.mzn
predicate fzn_sort(array[int] of var int: x, array[int] of var int: y);

%% fzn_table_int.mzn
predicate choco_table(array[int] of var int: x, array[int] of int: t);
predicate fzn_table_int(array[int] of var int: x, array[int, int] of int: t) =
  if length(x) = 0 then true else choco_table(x, array1d(t)) endif;

%% fzn_value_precede_int.mzn
predicate fzn_value_precede_int(int: s, int: t, array[int] of var int: x);

%% fzn_value_precede_chain_int.mzn
predicate fzn_value_precede_chain_int(array[int] of int: c, array[int] of var int: x);

%% fzn_seq_precede_chain_int.mzn
% The standard decomposition fails on an empty array.
predicate fzn_seq_precede_chain_int(array[int] of var int: x) =
  let { array[int] of var int: y = array1d(x); array[0..length(x)] of var 0..length(x): top }
  in top[0] = 0 /\ forall(i in index_set(y))(y[i] <= top[i - 1] + 1 /\ top[i] = max(top[i - 1], y[i]));
