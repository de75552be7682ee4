## How numbers and lists are written.

thousands_separator = ,
list_separator = {", "}
list_last_separator = {" and "}
# This is the last item of a shortened list, as in "1, 2, 3 and 12 more".
list_more = { $count } more
two_sentences = { $first } { $second }
# A cause is a message that usually follows a colon. This message turns a cause into a sentence.
# The program makes its first letter a capital.
cause_as_sentence = { $cause }.
