train_three_cars = Drei Wagen
train_needs_three = Braucht 3
train_needs_four = Braucht 4
section_most_tracks = Schranke
section_no_guarantee = Greedy
section_easy_trains = Leicht
worst_title = Der schlimmste Fall
worst_introduction =
    Wie viele Gleise kann ein kurzer Zug brauchen? Wie schlecht kann eine Heuristik sein? Und welche Züge sind leicht?
    Versuchen Sie jede Aufgabe erst selbst. Die Zusammenfassung folgt am Ende.
worst_text_1 =
    Kein Zug aus n Wagen braucht mehr als ⌈n/4 + 1/2⌉ Gleise, und zu jedem n braucht ein Zug so viele. Das ist ein Satz
    von Dahlhaus, Horak, Miller und Ryan (2000). Lange Zufallszüge brauchen viel weniger.
worst_text_2 =
    Ist K das { TERM("optimum", "Optimum") }, so braucht die { TERM("colouring", "Färbung") } nie mehr als 2K − 1 Gleise, auch
    ohne die späteren Wagen zu sehen. GREEDY-PC und „Kleinster Umweg“ sind im Mittel besser, haben diese Garantie aber nicht.
worst_question = Das Optimum eines Zuges ist 6 Gleise. Was ist sicher?
worst_answer_1 = GREEDY-PC braucht höchstens 11
worst_reason_1 = GREEDY-PC ist im Mittel gut, kann aber 2K Gleise brauchen.
worst_answer_2 = Die Färbung braucht höchstens 11
worst_reason_2 = Sechs Gleise und ihre fünf Nähte bieten Platz für höchstens 11 Intervalle über einem Wagen.
worst_answer_3 = Der Zug hat höchstens 19 Wagen
worst_reason_3 = Er hat mindestens 19 Wagen. Auch ein viel längerer Zug kann 6 Gleise brauchen.

beat_build = Bauen Sie einen kürzesten Zug, der { $goal } Gleise braucht. Hängen Sie Wagen an und verschieben Sie sie.
beat_build_too_few =
    Bisher braucht der beste Plan { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }. Überlappungen kosten Gleise.
beat_build_too_long = Ihrer braucht { $tracks }, hat aber { $cars } Wagen. Für { $goal } Gleise genügen { $shortest }.
beat_build_done = Geschafft: Diese { $cars } Wagen brauchen { $goal } Gleise, und kein kürzerer Zug tut das.
beat_build_far_too_long = Dieser Zug ist dafür viel zu lang. Beginnen Sie mit einem kürzeren.
note_build = Wagen: { $cars } · nötige Gleise: { $tracks } · Ziel: { $goal }
tag_cars_enough = ein kürzester Zug hat { $cars } Wagen
tag_not_needed = auch dieses Gleis soll nötig werden
picture_best_plan = Der beste Plan
add_new_car = + Neu
add_car_for = Einen Wagen nach { $name } anhängen
remove_last_car = − Letzter
beat_shortest_example =
    Hier ist eine Lösung mit { $cars } Wagen. Über dem markierten Wagen liegen { $omega } Intervalle. Ein Gleis fasst eines
    davon, jedes weitere durch eine Teilung zwei mehr. Also braucht sie { $tracks } Gleise.
note_shortest_example = eine Lösung: { $omega } Intervalle über einem Wagen, { $tracks } Gleise
beat_bound =
    Dahlhaus, Horak, Miller und Ryan bewiesen 2000: Kein Zug aus n Wagen braucht mehr als ⌈n/4 + 1/2⌉ Gleise. Die Klammern
    bedeuten: aufrunden. Lange Zufallszüge bleiben weit darunter.
picture_bound = Die Schranke
axis_cars = Wagen im Zug, n
axis_fewest_tracks = nötige Gleise
tag_cars = { $cars } Wagen
tag_no_train = kein Zug: über ⌈n/4 + 1/2⌉
tag_random_trains = Zufallszüge
tag_your_train = Ihr Zug

beat_guarantee =
    Die Färbung braucht ein Gleis je Intervall über dem markierten Wagen. Im besten Plan liegt jedes auf einem der K Gleise
    oder ist an einer der K − 1 { TERM("joint", "Nähte") } dazwischen geteilt. Also sind es höchstens 2K − 1.
beat_guarantee_reached =
    Bei diesem Zug hat jedes Gleis und jede Naht eines dieser Intervalle. Das Optimum ist K = { $fewest }, und die
    Färbung braucht 2K − 1 = { $omega } Gleise. Eine bessere Garantie gibt es für sie also nicht.
note_guarantee =
    { $omega } Intervalle ≤ { $tracks } Gleise + { $joints ->
        [one] { $joints } Naht
       *[other] { $joints } Nähte
    } = 2K − 1
heading_joints = Nähte ↓
legend_crossings = leerer Kreis: freier Platz
beat_ask_arrival =
    Die Färbung muss die späteren Wagen nicht sehen. Sie erfährt nur, wann ein Wagen der letzte seines Ziels ist. Der
    erste Wagen nach { $destination } kommt. Braucht er ein neues Gleis?
note_ask_arrival = spätere Wagen verdeckt: neues Gleis für { $name }?
beat_arrived =
    { $is_new ->
        [yes] Jedes Gleis wartet noch auf Wagen, also bekommt { $destination } das neue Gleis { $track }.
       *[no] Das Ziel auf Gleis { $track } hatte seinen letzten Wagen, also kann { $destination } ihm folgen.
    }
note_arrived =
    { $is_new ->
        [yes] kein Gleis war frei: ein neues für { $name }
       *[no] { $name } nimmt das erste Gleis, das frei war
    }
beat_online =
    Das ist der übliche Plan der Färbung, ohne jeden Blick voraus. Ein solches Verfahren heißt online. Die Garantie gilt
    also auch, wenn der Rest des Zuges unbekannt ist.
note_online = der Plan der Färbung, ohne Blick voraus
legend_arrival = ?: noch nicht da
tag_last_car = letzter
tag_free = frei
tag_waits_for = wartet auf { $name }

beat_ask_guarantee =
    Bei Zufallszügen brauchen GREEDY-PC und „Kleinster Umweg“ viel weniger Gleise als die Färbung. Bleiben sie auch bei
    jedem Zug innerhalb von 2K − 1 Gleisen?
beat_no_guarantee =
    { $method } nicht: Bei diesem Zug sind es { $tracks } Gleise, und das Optimum ist { $fewest }. Die Färbung könnte nie
    mehr als { $limit } brauchen.
note_no_guarantee = rot: jenseits der Garantie der Färbung, 2K − 1 = { $limit }
beat_find_worse =
    Suchen Sie einen schlimmeren Fall. Die Knöpfe öffnen „Einen Zug finden“, wo Sie die Bedingung verschärfen können.
beat_own_worst =
    Ihr Zug: { $method } { $tracks }, { $is_proven ->
        [yes] Optimum
       *[no] bisher bester Plan
    } { $fewest }.
note_find_worse = Ihr Zug: Wie weit können die Pläne auseinanderliegen?
find_bad_for_greedy_pc = Gegen GREEDY-PC…
find_bad_for_least_waste = Gegen Kl. Umweg…
beat_easy_two =
    Welche Züge sind leicht? Damit endet der Artikel von Dörpinghaus und Schrader. Wir kennen drei Arten. Erstens Züge
    mit höchstens zwei Intervallen über jedem Wagen: Zwei brauchen zwei Gleise, also ist die Färbung optimal.
note_easy_two = leicht: höchstens 2 Intervalle je Wagen, also 2 Gleise
beat_easy_order =
    Zweitens ist jeder Zug leicht, sobald die Folge der Ziele feststeht, hier { $order }. Die { TERM("lap", "Runden") }
    ergeben dann den besten Plan. Schwer ist nur die Wahl der Folge.
note_easy_order = leicht: die Folge { $order } steht fest
beat_easy_few =
    Drittens Züge mit wenigen Zielen. Zu jeder Menge von Zielen behält man nur die Folge, die am frühesten fertig ist.
    Bei d Zielen sind das etwa 2ᵈ · d Schritte, wie lang der Zug auch ist.
note_easy_few = leicht: 3 Ziele ergeben nur 8 Mengen, bei jeder Länge
picture_subsets = Mengen
legend_subsets = beste Folge, ihr Ende
tag_start = Start
tag_done_at = Runde { $lap }, Wg. { $car }
