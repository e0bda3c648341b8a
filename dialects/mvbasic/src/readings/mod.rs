//! The named ways to depart from the reference.

mod arithmetic;
mod forms;
mod logic;
mod numbers;
mod values;

pub(crate) use arithmetic::{
    binary, binary_result, element_by_element, infinity, number_needed, power_of_zero_in_c,
    with_sign_of,
};
pub(crate) use forms::{empty_clause, end_as_variable, has_less_then_greater, rejected};
pub(crate) use values::{plain_code, up_to_odd_position};

/// The readings of each group say opposite things of one form.
pub(crate) const OPPOSITES: &[&[&str]] = &[
    &["and-binds-tighter", "right-to-left"],
    &["unassigned-is-zero", "unassigned-is-empty"],
    &["no-if-expression", "if-expression-needs-both"],
    &["no-trailing-end", "trailing-end-is-a-variable"],
];

ifspec_core::readings! {
    // AND and OR. Of the first two, `right-to-left` prevails.
    and_binds_tighter: "and-binds-tighter", "logic.one-level",
        "AND binds tighter than OR";
    right_to_left: "right-to-left", "logic.one-level",
        "AND and OR group from right to left";
    short_circuit: "short-circuit", "logic.short-circuit",
        "AND and OR skip an operand that cannot change the result";
    no_logic_symbols: "no-logic-symbols", "logic.symbols",
        "& and ! are rejected as spellings of AND and OR";

    // Truth and numbers. `long-numbers-are-text` prevails over `binary-floating-point` and
    // `comparison-tolerance`.
    words_are_true: "words-are-true", "truth.word",
        "Every string that is neither empty nor a number is true";
    pick_reads_leading_number: "pick-reads-leading-number", "options.pick-words",
        "Words stay false under PICK.CONVERT";
    binary_floating_point: "binary-floating-point", "number.decimal",
        "Numbers are binary floating point, so decimal fractions are inexact";
    comparison_tolerance: "comparison-tolerance", "compare.tiny-difference",
        "Numbers less than 2.91E-11 apart are equal";
    one_sign_only: "one-sign-only", "number.signs",
        "A string with two leading signs is not a number";
    no_exponents: "no-exponents", "number.exponent",
        "A string in E notation is not a number";
    c_number_syntax: "c-number-syntax", "compare.text",
        "Strings such as 0x10, inf and nan count as numbers, as in C";
    blanks_around_numbers: "blanks-around-numbers", "number.doubtful-forms",
        "Blanks around a number are ignored in arithmetic and against a number";
    lone_point_is_zero: "lone-point-is-zero", "number.doubtful-forms",
        "A lone point is 0 in arithmetic and against a number, and a lone point or sign is false";
    long_numbers_are_text: "long-numbers-are-text", "number.precision",
        "A string with more than 15 digits before its point compares as text";
    no_hash_orderings: "no-hash-orderings", "compare.hash-orderings",
        "The comparisons #< and #> are rejected";

    // Arithmetic.
    words_stop_arithmetic: "words-stop-arithmetic", "arithmetic.strings",
        "Arithmetic on a string that is not wholly a number is an error";
    empty_stops_arithmetic: "empty-stops-arithmetic", "arithmetic.empty",
        "Arithmetic on the empty string is an error";
    division_by_zero_is_infinite: "division-by-zero-is-infinite", "arithmetic.divide-by-zero",
        "Division by zero gives infinity and no error";
    mod_zero_gives_dividend: "mod-zero-gives-dividend", "function.mod-zero",
        "MOD with a divisor of zero gives the dividend and no error";
    mod_takes_divisor_sign: "mod-takes-divisor-sign", "function.mod",
        "MOD takes the sign of the divisor";
    zero_power_is_one: "zero-power-is-one", "arithmetic.power-of-zero",
        "Zero to the power of zero is 1, and to a negative power infinity";
    vector_arithmetic: "vector-arithmetic", "arithmetic.scalar",
        "Arithmetic on dynamic arrays goes element by element";
    no_double_star: "no-double-star", "arithmetic.power",
        "** is rejected as a spelling of ^";

    // Variables. Of the first two, `unassigned-is-zero` prevails.
    unassigned_is_zero: "unassigned-is-zero", "variable.unassigned",
        "An unassigned variable reads as 0";
    unassigned_is_empty: "unassigned-is-empty", "variable.unassigned",
        "An unassigned variable reads as the empty string";
    names_ignore_case: "names-ignore-case", "name.case",
        "Names that differ only in letter case are the same variable";
    names_start_with_letter: "names-start-with-letter", "name.first-character",
        "A name that starts with $ or % is rejected";
    no_assigned: "no-assigned", "function.assigned",
        "ASSIGNED and UNASSIGNED do not exist";
    no_case_functions: "no-case-functions", "function.letter-case",
        "UPCASE and DOWNCASE do not exist";
    seq_is_plain: "seq-is-plain", "function.seq-special",
        "SEQ gives 0 for the empty string and 9 for a tab";
    few_system_variables: "few-system-variables", "dynamic.outer-marks",
        "@IM, @TM and @TRUE read as 0";

    // Dynamic arrays and patterns.
    closing_angle_joins: "closing-angle-joins", "dynamic.closing-angle",
        "The > that ends an extraction joins a following =, so R<4>=5 is silently false";
    angles_always_extract: "angles-always-extract", "compare.chain",
        "Less-than and then greater-than are taken for an extraction, even as LT and GT";
    field_zero_is_whole: "field-zero-is-whole", "dynamic.odd-position",
        "A position of 0 or less selects the whole of its level, so R<0> is all of R";
    ellipsis_is_literal: "ellipsis-is-literal", "match.ellipsis",
        "The pattern ... matches only three points";
    marks_are_not_letters: "marks-are-not-letters", "match.marks",
        "The pattern code A does not match dynamic array marks";

    // The forms of IF. Of the two on REM, `rem-needs-semicolon` prevails where both apply, and
    // `trailing-end-is-a-variable` prevails over `no-trailing-end`.
    no_if_expression: "no-if-expression", "expression.form",
        "IF is rejected as an expression";
    if_expression_needs_both: "if-expression-needs-both", "expression.form",
        "An IF expression without both THEN and ELSE is rejected";
    block_if_anywhere: "block-if-anywhere", "block.first-on-line",
        "A block IF need not be the first statement on its line";
    no_else_if_block: "no-else-if-block", "block.else-if",
        "A block IF straight after ELSE is rejected";
    no_keyword_on_new_line: "no-keyword-on-new-line", "block.keyword-starts-line",
        "THEN or ELSE at the start of a line is rejected";
    no_trailing_end: "no-trailing-end", "block.trailing-end",
        "END on the line of a block's last statement is rejected";
    trailing_end_is_a_variable: "trailing-end-is-a-variable", "block.trailing-end",
        "END straight after an operand is read as a variable and closes no block";
    no_empty_clause: "no-empty-clause", "line.empty-statement",
        "An ELSE straight after THEN or a semicolon is rejected";
    semicolon_opens_block: "semicolon-opens-block", "line.empty-statement",
        "A semicolon straight after THEN or ELSE opens a block";
    rem_is_a_clause: "rem-is-a-clause", "block.rem-opens",
        "A REM comment after THEN is a one-line clause and opens no block";
    rem_needs_semicolon: "rem-needs-semicolon", "block.rem-opens",
        "REM straight after THEN is rejected";
    no_for_conditions: "no-for-conditions", "loop.for-condition",
        "WHILE and UNTIL are rejected in a FOR loop";

    // The text of a program.
    no_bare_comment: "no-bare-comment", "comment.bare",
        "* or ! straight after THEN or ELSE is rejected";
    no_dollar_comment: "no-dollar-comment", "comment.dollar",
        "A comment that starts with $* is rejected";
    no_backslash_strings: "no-backslash-strings", "string.backslash",
        "A string between backslashes is rejected";
    no_comma_continuation: "no-comma-continuation", "layout.comma-continues",
        "A line break after a comma is rejected";
    keyword_needs_blank: "keyword-needs-blank", "layout.keyword-parenthesis",
        "IF or PRINT straight before a parenthesis is rejected";
    no_options: "no-options", "options.statement",
        "$OPTIONS is rejected";
}
