### Sortieren in mehreren Durchgängen: Verfahren, Fehler und Tipps. Maschinell übersetzt.

scheme_fewest_pulls = Radixsortierung
scheme_triangular = Dreiecksverfahren
scheme_geometric = Geometrisches Verfahren

order_empty = die Reihenfolge ist leer; verwenden Sie ascending, descending oder eine Liste der Ziele
order_open_quote = ein Anführungszeichen in der Reihenfolge wird nie geschlossen
order_unknown =
    die Reihenfolge nennt „{ $name }“, das kein Ziel dieses Zugs ist; verwenden Sie ascending, descending oder eine Liste
    der Ziele
order_repeated = die Reihenfolge nennt Ziel { $destination } zweimal
order_missing =
    { $destinations ->
        [one] in der Reihenfolge fehlt Ziel { $destinations }
       *[other] in der Reihenfolge fehlen die Ziele { $destinations }
    }
order_mismatch = { $cause }, und dieser Zug hat keinen Wagen für { $names }
order_passed_over =
    { $stations ->
        [1] Dieser Zug hat keinen Wagen für { $stations }, also wird diese Station übergangen.
       *[other] Dieser Zug hat keinen Wagen für { $stations }, also werden diese Stationen übergangen.
    }

scheme_unknown = das Verfahren „{ $name }“ ist unbekannt; verwenden Sie fewest-pulls, triangular oder geometric
sort_no_track = ein Rangierbahnhof braucht mindestens 1 Gleis
sort_one_track = ein Gleis allein kann die Reihenfolge der Wagen nicht ändern; dieser Zug braucht mindestens 2 Gleise
sort_too_few_tracks =
    { $scheme ->
        [triangular] das Dreiecksverfahren braucht für diesen Zug { $needed } Gleise, und der Rangierbahnhof hat { $tracks }
       *[geometric] das geometrische Verfahren braucht für diesen Zug { $needed } Gleise, und der Rangierbahnhof hat { $tracks }
    }

schedule_no_such_track = Schritt { $step } nennt Gleis { $track }, aber das letzte Gleis ist Gleis { $tracks }
schedule_empty_lead = Schritt { $step } ist ein Ablauf, aber am Ablaufberg wartet kein Wagen
schedule_wrong_count =
    Schritt { $step } lässt { $named } Wagen ablaufen, aber die Zahl der Wagen am Ablaufberg ist { $waiting }
schedule_wrong_car = Schritt { $step } lässt Wagen { $named } ablaufen, aber am Ablaufberg ist Wagen { $car } an der Reihe
schedule_busy_lead = Schritt { $step } zieht Gleis { $track } ab, während noch Wagen am Ablaufberg warten
schedule_empty_track = Schritt { $step } zieht das leere Gleis { $track } ab
schedule_left_behind = Wagen { $car } steht nach dem letzten Schritt noch im Rangierbahnhof
schedule_out_of_turn = Ziel { $early } fährt vor Ziel { $due } ab, entgegen der verlangten Reihenfolge

notation_on_line = Zeile { $line }: { $cause }
notation_empty = der Rangierplan hat keine Schritte
notation_too_large = der Rangierplan ist größer als die erlaubten { $megabytes } MB
notation_no_move = „{ $word }“ ist kein Schritt; verwenden Sie roll, back oder out
notation_no_track = „{ $word }“ ist keine Gleisnummer; Gleise zählen ab 1
notation_no_car = „{ $word }“ ist keine Wagennummer
notation_one_track = „{ $word }“ verlangt genau ein Gleis
notation_no_job = diese Zeile des Rangierzettels ist weder ein Ablauf noch ein Abzug
notation_bad_json = das JSON ist keine Liste von Schritten mit ab 1 gezählten Gleisen; siehe Zeichen { $character }

shunting_too_large = das Spiel erlaubt höchstens { $cars } Wagen, { $destinations } Ziele und { $tracks } Gleise
shunting_hint_send =
    Schicken Sie Wagen { $car } auf Gleis { $track }. Er gehört zu Teilfolge { $run }, deren Route { $route ->
        [1] nur Abzug { $pull } ist
       *[other] die Abzüge { $route } sind. Davon kommt als Nächstes Abzug { $pull }
    }, der Gleis { $track } leert.
shunting_hint_back =
    Ziehen Sie Gleis { $track } zurück, als Abzug { $pull }. Seine Wagen müssen noch einmal ablaufen, denn ihre Routen
    enthalten spätere Abzüge.
shunting_hint_out = Ziehen Sie Gleis { $track } aus. Dort stehen die nächsten Wagen des Ausgangszugs, richtig geordnet.
shunting_hint_outlook = Das Minimum an Abzügen ist noch erreichbar: { $pulls }.
shunting_hint_instead = Danach geht es so weiter: { $advice }
shunting_hint_undo =
    { $count ->
        [1] Von hier ist das Minimum an Abzügen ({ $pulls }) unerreichbar. Nehmen Sie den letzten Schritt zurück.
       *[other] Von hier ist das Minimum an Abzügen ({ $pulls }) unerreichbar. Nehmen Sie die letzten { $count } Schritte zurück.
    }
note_off_route =
    { $count ->
        [1] ✕ Routen verlassen: 1 Schritt zurück
       *[other] ✕ Routen verlassen: { $count } Schritte zurück
    }
shunting_slip_send =
    { $pull ->
        [0] Wagen { $car } rollte im ersten Ablauf auf Gleis { $track }; damit war das Minimum an Abzügen ({ $pulls }) unerreichbar
       *[other] Wagen { $car } rollte nach Abzug { $pull } auf Gleis { $track }; damit war das Minimum an Abzügen ({ $pulls }) unerreichbar
    }
shunting_slip_back = Abzug { $pull } zog Gleis { $track } zurück; damit war das Minimum an Abzügen ({ $pulls }) unerreichbar
shunting_slip_out = Abzug { $pull } zog Gleis { $track } aus; damit war das Minimum an Abzügen ({ $pulls }) unerreichbar
