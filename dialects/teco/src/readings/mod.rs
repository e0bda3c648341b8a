//! The named ways in which the reference can depart from the manual.
//!
//! Any set of them can be taken at once. Where two touch the same rule, the one that is tested
//! first at the rule's place wins: `class-tests-low-byte` over `class-tests-unicode`, and an
//! error over a reading that would have gone on.
//!
//! A reading is an early exit at the place of its rule. Where it takes more than a line, the exit
//! leads to one of the modules here.

pub(crate) mod branch;
pub(crate) mod condition;
pub(crate) mod numbers;
mod skip;

/// Readings that say opposite things.
pub(crate) const OPPOSITES: &[&[&str]] = &[
    &["class-tests-low-byte", "class-tests-unicode"],
    &["no-paired-delimiters", "only-braces-pair"],
    &["parentheses-span-branches", "commands-in-parentheses-fail"],
    &["escape-typed-as-dollar", "controls-typed-as-they-are"],
];

// `class-tests-low-byte` wins over `class-tests-unicode`.
ifspec_core::readings! {
    class_tests_low_byte: "class-tests-low-byte", "test.ascii-only",
        "Class tests look only at the low byte of the number";
    class_tests_unicode: "class-tests-unicode", "test.ascii-only",
        "Class tests accept the letters and digits of all Unicode";
    false_is_non_negative: "false-is-non-negative", "test.false",
        "\"F and \"U hold for every number that is not negative";
    extra_test_letters: "extra-test-letters", "cond.test-letter",
        "\"I and \"~ are accepted as tests";

    modifiers_rejected: "modifiers-rejected", "cond.modifiers",
        "A colon or @ before a test is always an error";

    bars_alternate: "bars-alternate", "cond.second-bar",
        "An executed | skips only to the next |, so every other arm runs";
    stray_end_ignored: "stray-end-ignored", "cond.stray-end",
        "A ' outside any conditional does nothing";
    stray_else_skips: "stray-else-skips", "cond.stray-else",
        "A | outside any conditional skips to the next '";
    unclosed_conditional_ignored: "unclosed-conditional-ignored", "cond.unclosed",
        "A missing ' goes unnoticed unless a skip needs it";
    skip_may_run_off_end: "skip-may-run-off-end", "cond.missing-end",
        "A skip that finds no ' ends the command string without an error";
    branches_leave_conditionals_open: "branches-leave-conditionals-open", "cond.branch-out",
        "F<, F> and ESC ESC do not close what they branch out of, which ends in ?MAP or ?MRA";

    to_end_keeps_numbers: "to-end-keeps-numbers", "flow.to-end-eats-numbers",
        "F' keeps a pending number";
    to_else_keeps_numbers: "to-else-keeps-numbers", "flow.to-else-eats-numbers",
        "F| keeps a pending number";
    flow_outside_skips: "flow-outside-skips", "flow.before-stray-end",
        "F' and F| outside a conditional skip ahead as if inside one";
    missing_else_unterminated: "missing-else-unterminated", "flow.outside",
        "A search for an else part that reaches the end of the text is ?UTM, not ?MAP";

    skip_checks_commas: "skip-checks-commas", "skip.arguments",
        "Skipped expressions are worked out, and a negative one before a comma or O is ?NCA";
    skip_misses_plain_texts: "skip-misses-plain-texts", "skip.tab-text",
        "A skip takes the text after TAB, or after ^Uq without @, for commands";
    skip_misses_new_texts: "skip-misses-new-texts", "skip.added-command",
        "A skip takes the text of EQq, E%q and @= for commands";
    skip_misses_teco_10_texts: "skip-misses-teco-10-texts", "skip.added-command",
        "A skip takes the text of FD, FK and EL for commands";
    skip_rejects_commands: "skip-rejects-commands", "skip.other-command",
        "The commands _, E_, EL, F_, FB, FC, FU and @= are errors even when they are skipped";

    else_eats_numbers: "else-eats-numbers", "value.across-else",
        "An executed | discards a pending number";
    end_drops_operator: "end-drops-operator", "value.operator-across-end",
        "An executed ' drops an operator that waits for its operand";
    parentheses_span_branches: "parentheses-span-branches", "value.open-parenthesis",
        "A conditional may stand inside parentheses and give them its value";
    commands_in_parentheses_fail: "commands-in-parentheses-fail", "value.open-parenthesis",
        "A command that yields no value is ?MRP inside parentheses";
    no_colon_status: "no-colon-status", "value.status",
        "A colon does not make C, R, J and D yield their success";
    negative_m_allowed: "negative-m-allowed", "value.negative-m",
        "The number before a comma may be negative";
    tag_eats_numbers: "tag-eats-numbers", "tag.passes-numbers",
        "A tag or comment discards a pending number";

    left_to_right: "left-to-right", "expr.precedence",
        "Operators have no precedence and apply from left to right";
    complement_binds_loosest: "complement-binds-loosest", "expr.precedence",
        "^_ complements the whole expression before it";
    parenthesis_applies_operators: "parenthesis-applies-operators", "expr.precedence",
        "A ) also applies the operators that wait before its (";
    dangling_operator_dropped: "dangling-operator-dropped", "expr.incomplete",
        "An expression that ends in an operator counts as no number at all";
    no_plus_sign: "no-plus-sign", "expr.plus-sign",
        "A + with no number before it is an error";
    minus_indexes_register: "minus-indexes-register", "expr.minus-value",
        "-Qq is read as -1Qq, a character of the register's text";
    division_floors: "division-floors", "expr.negative-division",
        "Division rounds down, not toward zero";
    division_by_zero_fails: "division-by-zero-fails", "expr.division-by-zero",
        "Division by zero is always an error";
    logical_right_shift: "logical-right-shift", "expr.shift",
        ">> shifts zeros in, so a negative number turns positive";
    no_extended_operators: "no-extended-operators", "expr.relations",
        "TECO-64's operators inside parentheses are unknown";

    wide_integers: "wide-integers", "number.width",
        "Numbers have 64 bits";
    blank_ends_number: "blank-ends-number", "number.spaced-digits",
        "A blank between digits starts a new number";
    no_radix_prefixes: "no-radix-prefixes", "number.radix-prefix",
        "A leading 0 or 0x does not choose a radix";
    first_octal_digit_unchecked: "first-octal-digit-unchecked", "number.radix",
        "An octal number may start with 8 or 9";

    loops_may_overlap: "loops-may-overlap", "loop.overlap",
        "A loop may start on one side of a conditional's bounds and end on the other";
    unclosed_loop_ignored: "unclosed-loop-ignored", "loop.unclosed",
        "A missing > goes unnoticed unless a skip needs it";
    no_depth_limits: "no-depth-limits", "loop.depth",
        "Loops nest beyond 32 levels, and macros beyond 64";
    computed_goto_from_zero: "computed-goto-from-zero", "goto.computed",
        "The tags of a computed O count from 0";
    first_tag_wins: "first-tag-wins", "goto.duplicate-tag",
        "O goes to the first of several tags with one name";
    goto_ignores_loops: "goto-ignores-loops", "goto.location",
        "O may branch into a loop, or back past the start of one";
    goto_searches_from_loop: "goto-searches-from-loop", "goto.location",
        "In a loop, O does not find the tags before the loop's start";
    goto_stays_in_innermost_loop: "goto-stays-in-innermost-loop", "goto.back-from-inner-loop",
        "O may not branch back past the start of the innermost loop";
    negative_selector_fails: "negative-selector-fails", "goto.out-of-range",
        "A negative number before O is ?NCA";
    tag_names_exact: "tag-names-exact", "goto.spaces",
        "Spaces in the text of O are part of the tag's name";
    local_macro_has_own_locals: "local-macro-has-own-locals", "register.local",
        "M.q gives the macro a fresh set of local registers";
    store_yields_no_m: "store-yields-no-m", "register.store-pair",
        "m,nUq does not yield m";
    failed_search_keeps_dot: "failed-search-keeps-dot", "search.forward",
        "A failed search leaves dot where it was";
    caret_escape_returns: "caret-escape-returns", "macro.double-escape",
        "^[ counts as the second of the two ESCs that leave a macro";

    no_line_comments: "no-line-comments", "tag.line-comment",
        "!! is an empty tag, not a comment to the end of the line";
    no_paired_delimiters: "no-paired-delimiters", "text.paired-delimiters",
        "A bracket after @ is an ordinary delimiter, closed by the same character";
    only_braces_pair: "only-braces-pair", "text.paired-delimiters",
        "Of the brackets after @, only a brace is closed by its partner";
    blank_is_delimiter: "blank-is-delimiter", "text.blank-before-delimiter",
        "A blank after an @ command is its delimiter";
    any_delimiter: "any-delimiter", "text.bad-delimiter",
        "ESC and closing brackets may delimit a text after @";
    vertical_tab_illegal: "vertical-tab-illegal", "syntax.vertical-tab",
        "VT between commands is ?ILL";
    no_numbered_flags: "no-numbered-flags", "flag.numbered",
        "TECO-64's flags E1, E2 and E3 are unknown";
    insert_needs_escape: "insert-needs-escape", "buffer.bare-insert",
        "nI must be followed by ESC at once, or it is ?IIA";
    colon_increment_yields: "colon-increment-yields", "register.colon-increment",
        ":% yields the sum, just as % does";
    escape_typed_as_dollar: "escape-typed-as-dollar", "type.conversions",
        "ESC is typed as a dollar sign";
    controls_typed_as_they_are: "controls-typed-as-they-are", "type.conversions",
        "Control characters are typed without conversion";
    colon_text_ends_no_line: "colon-text-ends-no-line", "type.text-line",
        ":^A does not end the line";
}
