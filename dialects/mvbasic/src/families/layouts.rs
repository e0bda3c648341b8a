//! The layouts of one IF, each with a true condition and a false one.

use ifspec_core::Choices;

/// What may stand before an IF on its line. The last is an error before a block IF: if that opens
/// no block instead, its END ends the program too early.
const LEADS: &[&str] = &["", "\t", "10 ", "L1: ", "X = 1; "];

/// What may follow a one-line IF, and the THEN or ELSE of a block.
const COMMENTS: &[&str] = &["", " ;* ELSE", " ; ! END", "; REM THEN"];

const KEYWORDS: [&str; 2] = ["THEN", "ELSE"];

pub(super) fn layout(choices: &mut Choices) -> Option<String> {
    let head = format!("IF {}", choices.below(2));
    let statement = match choices.below(3) {
        0 => {
            let line = head + &clauses(choices, line_clause)?;
            let tail = if choices.below(2) == 0 { choices.pick(COMMENTS) } else { ";" };
            placed(choices, &(line + tail))
        }
        1 => {
            let plain =
                |_: &mut Choices, keyword: &str| format!(" {keyword}\n  {}\nEND", mark(keyword));
            let block = head + &clauses(choices, plain)?;
            placed(choices, &block)
        }
        _ => head + &clauses(choices, block_clause)?,
    };
    Some(statement + "\nPRINT \"after\"\n")
}

/// THEN, ELSE or both.
fn clauses(choices: &mut Choices, clause: fn(&mut Choices, &str) -> String) -> Option<String> {
    let mut text = String::new();
    for keyword in KEYWORDS {
        if choices.below(2) == 1 {
            text += &clause(choices, keyword);
        }
    }
    (!text.is_empty()).then_some(text)
}

/// `statement` after each lead, in capitals and in small letters.
fn placed(choices: &mut Choices, statement: &str) -> String {
    let lead = choices.pick(LEADS).to_owned();
    if choices.below(2) == 0 { lead + statement } else { lead + &statement.to_lowercase() }
}

fn line_clause(choices: &mut Choices, keyword: &str) -> String {
    format!(" {keyword} {}{}", mark(keyword), choices.pick(&["", "; PRINT \"more\""]))
}

/// Its keyword follows on the line or starts a new one, and its END may follow its statement.
fn block_clause(choices: &mut Choices, keyword: &str) -> String {
    let gap = choices.pick(&[" ", "\n"]);
    let comment = if choices.below(2) == 0 { choices.pick(COMMENTS) } else { " REM note" };
    let body = match choices.below(3) {
        0 => format!("  {}\n", mark(keyword)),
        1 => format!("  {} ", mark(keyword)),
        _ => String::new(),
    };
    format!("{gap}{keyword}{comment}\n{body}END")
}

fn mark(keyword: &str) -> String {
    format!("PRINT \"{}\"", keyword.to_lowercase())
}
