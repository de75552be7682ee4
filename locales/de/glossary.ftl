### Begriffe zum Nachschlagen. Maschinell übersetzt.

term_hump = der kleine Hügel, von dem jeder Wagen auf ein Richtungsgleis rollt
term_block = alle Wagen eines Ziels, ohne fremden Wagen dazwischen
term_interval = der Abschnitt des Zugs vom ersten bis zum letzten Wagen eines Ziels
term_omega = Omega: die größte Zahl von Intervallen über einem Wagen
term_colouring = jedes Ziel erhält ungeteilt das erste Gleis, auf dem es nichts überlappt
term_split = die späten Wagen eines Ziels beenden ein Gleis, seine frühen beginnen das nächste
term_triple = drei Ziele, deren mittleres sich teilen lässt: ein Teil folgt dem ersten, ein Teil steht vor dem letzten
term_black_arc = ein Pfeil von einem Ziel zu einem zweiten, das erst nach dem Ende des ersten beginnt; im dunklen Design ist er hell
term_blue_arc = ein Pfeil zum mittleren Ziel eines teilbaren Tripels oder von ihm weg
term_chain = Ziele, die auf einem Gleis aufeinander folgen
term_pseudochain = Ketten in einer Reihe, mit einem geteilten Ziel zwischen je zweien
term_q = die Ziele, unter denen GREEDY-PC nach Teilungen sucht
term_t = die nach ersten Wagen geordnete Liste der noch nutzbaren teilbaren Tripel in Q
term_visited = ein Ziel ist besucht, sobald es seinen Platz in einer Pseudokette hat
term_optimum = die kleinste Zahl von Gleisen, auf denen sich der Zug sortieren lässt
term_lap = ein Gang am ganzen Zug entlang, vom ersten bis zum letzten Wagen
term_joint = die Stelle, an der das Ende eines Gleises auf den Anfang des nächsten trifft
term_gap = der Abschnitt des Zugs zwischen einem Wagen eines Ziels und seinem nächsten
term_run = ein Stück des Ausgangszugs, dessen Wagen noch in Ankunftsreihenfolge stehen
term_pull = die Rangierlok holt alle Wagen von einem Gleis, zurück zum Ablaufberg oder aus dem Rangierbahnhof
term_route = die Abzüge, die einen Wagen bewegen
term_walk = die Zahl der Wagen, die man von hier an passiert, bis ein Ziel alle seine Wagen hat
term_need = der kürzeste Weg eines Ziels, vom besten Start aus
term_waste = der Weg eines Ziels von hier aus, minus sein kürzester Weg
term_np_complete =
    eine Lösung ist leicht zu prüfen, und ein schnelles Verfahren hierfür ergäbe eines für jedes solche Problem; niemand hat eines gefunden
term_fast = in Polynomialzeit: Die Schritte wachsen höchstens wie eine feste Potenz der Eingabegröße
