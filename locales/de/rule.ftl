method_rule = Ihre Regel
step_rule_begin = Es folgt das Ziel mit dem kleinsten Wert von { $formula }.
step_rule_least =
    { $is_tie ->
        [yes] Ab Wagen { $car } haben mehrere Ziele den kleinsten Wert ({ $value }). Von ihnen beginnt { $destination } am frühesten.
       *[no] Ab Wagen { $car } hat { $destination } den kleinsten Wert ({ $value }).
    }
step_rule_lap =
    { $begins_lap ->
        [yes] Es hat Wagen, die schon vorbei sind. Darum beginnt { TERM("lap", "Runde") } { $lap }.
       *[no] Alle seine Wagen liegen noch voraus, in { TERM("lap", "Runde") } { $lap }.
    }
code_rule_compute = berechne die Formel für v
code_rule_take = nimm v mit kleinstem Wert
heading_value = Wert
score_not_a_number = keiner
note_rule =
    { $is_tie ->
        [yes] Gleichstand bei { $formula }: { $name } beginnt früher
       *[no] { $name } hat den kleinsten Wert von { $formula }
    }

rule_editor = Ihre Regel
rule_field = Formel
rule_names =
    Eine Regel geht in Runden am Zug entlang. Das Ziel mit dem kleinsten Wert sammelt als Nächstes seine Wagen ein. Es gibt:
rule_still_shown = Die Seite zeigt noch die Regel { $formula }.
rule_refused = die Regel hat einen Fehler bei { $cause }
rule_candidates = Die besten Kandidaten
rule_means = Gleise im Mittel bei 100 und 300 Wagen: { $small } und { $large }.
challenge_first = Schlagen Sie GREEDY-PC mit { $small } und { $large }?
challenge_second = Sie schlagen GREEDY-PC. Schlagen Sie nun den kleinsten Umweg mit { $small } und { $large }.
challenge_met = Sie schlagen GREEDY-PC und den kleinsten Umweg.

scoreboard_title = Rangliste
scoreboard_lead =
    Ihre Regel läuft auf den 50 + 50 Zufallszügen des Experiments aus dem Artikel. Sie schlägt ein Verfahren, wenn sie bei beiden Größen im Mittel weniger Gleise braucht. Ein zweiter Satz von Zügen zeigt, ob das auch anderswo gilt.
scoreboard_waiting = Die anderen Verfahren laufen
scoreboard_retry = Erneut versuchen
challenge_title =
    { $is_met ->
        [yes] ✓ Geschlagen: { $method }.
       *[no] Zu schlagen: { $method }.
    }
challenge_open = Es ist zu schaffen.
challenge_holds =
    { $holds ->
        [yes] Das gilt auch auf dem zweiten Satz.
       *[no] Auf dem zweiten Satz gilt das nicht. Vielleicht passt die Regel nur zu diesen Zügen.
    }
scoreboard_set =
    { $is_paper ->
        [yes] Das Experiment des Artikels (Startwerte 1 bis 50)
       *[no] Ein zweiter Satz, nicht zum Abstimmen (Startwerte 51 bis 100)
    }
scoreboard_means = Gleise im Mittel
scoreboard_size = { $cars } Wagen
scoreboard_worst = Schlechtesten Zug öffnen: { $cars } Wagen, { $tracks } Gleise bei einem Optimum von { $optimum }
scoreboard_find = Einen kurzen Zug finden, an dem sie scheitert
scoreboard_experiment = An anderen Arten von Zügen erproben
scoreboard_kept = Ihre bisherigen Formeln, die beste zuerst
scoreboard_forget = { $formula } entfernen
challenge_tied = Das ist der kleinste Umweg selbst, und er schlägt GREEDY-PC. Geht es noch besser?
scoreboard_against = Dagegen: Ihre Regel
