### How numbers and lists are written, in Simplified Chinese. Machine-made.

thousands_separator = ,
list_separator = 、
list_last_separator = 和
list_more = 另外 { $count } 个
two_sentences = { $first }{ $second }
cause_as_sentence = { $cause }。
