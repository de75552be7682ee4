### Schreibweise von Zahlen und Listen. Maschinell übersetzt.

thousands_separator = {"."}
list_separator = {", "}
list_last_separator = {" und "}
list_more = { $count } weitere
two_sentences = { $first } { $second }
cause_as_sentence = { $cause }.
