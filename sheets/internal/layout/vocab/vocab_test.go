package vocab

import (
	"iter"
	"maps"
	"slices"
	"strings"
	"testing"
)

func sectionsOf(file string) (names []string) {
	for line := range strings.Lines(file) {
		if name, ok := strings.CutPrefix(strings.TrimSpace(line), "["); ok {
			names = append(names, strings.TrimSuffix(name, "]"))
		}
	}
	return slices.Sorted(slices.Values(names))
}

func TestEverySectionIsKnown(t *testing.T) {
	for file, known := range map[string]iter.Seq[string]{wordsFile: maps.Keys(sections), topicsFile: maps.Keys(topicSections), fieldsFile: maps.Keys(fieldSections)} {
		if got, want := sectionsOf(file), slices.Sorted(known); !slices.Equal(got, want) {
			t.Errorf("the sections are %q, want %q", got, want)
		}
	}
}

func TestRuleHeadingsInNineLanguages(t *testing.T) {
	for label, texts := range map[Label]string{
		FixedPairs:     "Fixed pairs|Pares fijos|Pares fixos|Paires imposées|Feste Paare|Coppie fisse|Фиксированные пары|Pasangan tetap|固定配对",
		ForbiddenPairs: "Forbidden pairs|Pares prohibidos|Pares proibidos|Paires interdites|Verbotene Paare|Coppie vietate|Запрещённые пары|Pasangan terlarang|禁止配对",
		RouteLimits:    "Route limits|Límites de ruta|Limites de rota|Limites des routes|Routenlimits|Limiti di percorso|Ограничения маршрутов|Batas rute|路线限制",
	} {
		for text := range strings.SplitSeq(texts, "|") {
			if got := LabelOf(text); got != label {
				t.Errorf("%q is the label %q, want %q", text, got, label)
			}
		}
	}
}

func TestNineLanguages(t *testing.T) {
	for meaning, texts := range map[Meaning]string{
		Supply:   "Total supply|Suministro|Disponível|Disponibilité|Vorrat|Offerta|Запасы, т|Persediaan|供应量",
		Demand:   "Demand (units)|DEMANDA|Necessidade|Besoins|Tagesbedarf|Domanda|Потребность|Permintaan|需求量",
		Cost:     "UnitCost|Costo unitario|Custos|Coûts|Transportkosten|Costi di trasporto|Стоимость|Ongkos|单位运价",
		Profit:   "Net profit|Ganancias|Lucro|Bénéfice|Gewinn|Profitto|Прибыль|Laba|利润",
		Minimise: "Minimize|Minimizar|minimizar|Minimiser|Minimieren|Minimizzare|Минимизировать|Meminimalkan|最小化",
		Maximise: "Maximise|Maximizar|maximização|Maximiser|Maximierung|Massimizzare|Максимизация|Maksimalkan|最大化",
	} {
		for text := range strings.SplitSeq(texts, "|") {
			if says := New(nil).Read(text); !says.Is(meaning) {
				t.Errorf("%q does not mean %b: %+v", text, meaning, says)
			}
		}
	}
}

func TestUnknownWordsMakeAName(t *testing.T) {
	for _, text := range []string{"Demand planning", "Supply 2"} {
		if says := New(nil).Read(text); !says.Has(Stock) || says.Is(Stock) {
			t.Errorf("%q: %+v", text, says)
		}
	}
}

func TestAddedWordsStayInTheirVocabulary(t *testing.T) {
	if says := New(map[string][]string{"profit": {"Tariff"}}).Read("tariff"); says.Meaning != Profit {
		t.Errorf("added: %+v", says)
	}
	if says := New(nil).Read("tariff"); says.Meaning != Cost {
		t.Errorf("built in: %+v", says)
	}
}

func TestSiblings(t *testing.T) {
	for pair, want := range map[string]bool{
		"Van 1|van 12": true, "T1|T2": true, "A|B": true, "Job II|Job IV": true, "1 North|2 North": true,
		"Van 1|Job 2": false, "A|300": false, "Ann|Bob": false, "|": false,
	} {
		if a, b, _ := strings.Cut(pair, "|"); Siblings(a, b) != want {
			t.Errorf("%s: want %v", pair, want)
		}
	}
}

func TestNearest(t *testing.T) {
	names := []string{"Harbour", "Old Town", "Black Hill Quarry"}
	for misspelt, want := range map[string]string{"harbor": "Harbour", "OldTwon": "Old Town", "Black Hill": "Black Hill Quarry", "Airport": ""} {
		if got, near := Nearest(misspelt, names); near != (want != "") || near && got != want {
			t.Errorf("%s: %s, %v", misspelt, got, near)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("Unit cost (€) 单位运价 Запасы")
	f.Fuzz(func(t *testing.T, text string) {
		if says := New(nil).Read(text); says.Unknown > says.Words || says.Measure&^says.Meaning != 0 {
			t.Fatalf("%q: %+v", text, says)
		}
		if nearest, near := Nearest(text, []string{text}); !near || nearest != text {
			t.Fatalf("%q is not near itself", text)
		}
	})
}
