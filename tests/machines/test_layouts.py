"""Registers as plants keep them. All are made up."""

import pytest

from rodcat.errors import InputError
from rodcat.machines import RegisterColumns, import_file, import_register, list_machines
from rodcat.stock.lines import stock_lines

# Tag, name, area, speed, mounting, criticality, both ends, grease, grams and interval.
HEADERS = {
    "en": "Equipment ID;Service;Plant area;Rated speed (RPM);Mounting;Criticality;D.E. Bearing;"
    "O.D.E. Bearing;"
    "Lubricant;Grease qty (g);Relube interval (hrs)",
    "en-terse": "TAG;DESCRIPTION;LOCATION;RPM;IM;ABC;BRG DE;BRG NDE;GREASE TYPE;GRAMS;FREQ H",
    "en-code": "asset_id;asset_name;area;speed_rpm;orientation;critical;de_bearing;nde_bearing;grease;"
    "grease_g;interval_h",
    "es": "Código equipo;Descripción;Área;Velocidad;Montaje;Criticidad;Rodamiento lado acople;"
    "Rodamiento lado libre;Tipo de grasa;Cantidad de grasa (g);Frecuencia de engrase (h)",
    "es-caps": "TAG;EQUIPO;PLANTA;R.P.M.;FORMA CONSTRUCTIVA;CRITICIDAD;BALERO LA;BALERO LOA;GRASA;GRAMOS;"
    "INTERVALO DE LUBRICACION",
    "pt": "TAG;Equipamento;Setor;Rotação;Forma construtiva;Criticidade;Rolamento dianteiro;"
    "Rolamento traseiro;"
    "Graxa;Qtd. graxa (g);Periodicidade (h)",
    "fr": "Repère;Désignation;Atelier;Vitesse (tr/min);Montage;Criticité;Roulement côté accouplement;"
    "Roulement côté opposé;Graisse;Quantité de graisse (g);Périodicité (h)",
    "it": "Sigla;Descrizione;Reparto;Giri/min;Forma costruttiva;Criticità;Cuscinetto lato comando;"
    "Cuscinetto lato opposto;Grasso;Quantità grasso (g);Intervallo (ore)",
    "de": "Maschinen-Nr.;Bezeichnung;Bereich;Drehzahl;Bauform;Kritikalität;Lager AS;Lager BS;Fettsorte;"
    "Fettmenge [g];Nachschmierfrist [h]",
    "nl": "Tagnummer;Omschrijving;Afdeling;Toerental;Bouwvorm;Prioriteit;Lager A-zijde;Lager B-zijde;Vet;"
    "Hoeveelheid vet (g);Smeerinterval (uur)",
    "pl": "Nr maszyny;Nazwa;Wydział;Obroty;Montaż;Krytyczność;Łożysko przód;Łożysko tył;Smar;Ilość smaru (g);"
    "Okres smarowania (h)",
    "ru": "Инв. №;Наименование;Цех;Частота вращения, об/мин;Исполнение;Критичность;Передний подшипник;"
    "Задний подшипник;Смазка;Количество смазки, г;Периодичность, ч",
    "uk": "Інв. номер;Назва;Дільниця;Оберти;Виконання;Критичність;Передній підшипник;Задній підшипник;"
    "Мастило;"
    "Кількість мастила, г;Періодичність, годин",
    "cs": "Číslo stroje;Název;Provoz;Otáčky;Montáž;Kritičnost;Přední ložisko;Zadní ložisko;Mazivo;"
    "Množství maziva (g);Interval (hod)",
    "ro": "Cod utilaj;Denumire;Secția;Turație;Montaj;Criticitate;Rulment față;Rulment spate;Vaselină;"
    "Cantitate vaselină (g);Interval (ore)",
    "hu": "Gépszám;Megnevezés;Üzem;Fordulatszám;Beépítés;Kritikusság;Első csapágy;Hátsó csapágy;Zsír;"
    "Zsír mennyiség (g);Kenési időköz (óra)",
    "tr": "Ekipman No;Açıklama;Bölüm;Devir;Montaj;Kritiklik;Ön Rulman;Arka Rulman;Gres;Gres miktarı (g);"
    "Yağlama periyodu (saat)",
    "sv": "Objektnr;Benämning;Avdelning;Varvtal;Montering;Kritikalitet;Lager D-sida;Lager N-sida;Fett;"
    "Fettmängd (g);Smörjintervall (h)",
    "fi": "Laitepaikka;Nimitys;Osasto;Kierrosluku;Asennusasento;Kriittisyys;D-pään laakeri;"
    "N-pään laakeri;Rasva;"
    "Rasvamäärä (g);Voiteluväli (h)",
    "el": "Κωδικός μηχανήματος;Περιγραφή;Τμήμα;Στροφές;Τοποθέτηση;Κρισιμότητα;Ρουλεμάν εμπρός;Ρουλεμάν πίσω;"
    "Γράσο;Ποσότητα γράσου (g);Διάστημα (ώρες)",
    "id": "Kode mesin;Nama mesin;Lokasi;Putaran;Pemasangan;Prioritas;Bearing depan;Bearing belakang;Pelumas;"
    "Jumlah pelumas (g);Interval (jam)",
    "vi": "Mã thiết bị;Tên thiết bị;Khu vực;Tốc độ;Kiểu lắp;Mức độ quan trọng;Vòng bi trước;Vòng bi sau;"
    "Loại mỡ;"
    "Lượng mỡ (g);Chu kỳ (giờ)",
    "th": "รหัสเครื่องจักร;ชื่อเครื่องจักร;แผนก;ความเร็วรอบ;การติดตั้ง;ความสำคัญ;ลูกปืนหน้า;ลูกปืนหลัง;"
    "จาระบี;"
    "ปริมาณจาระบี (g);ความถี่ (ชั่วโมง)",
    "zh": "设备位号;设备名称;车间;转速;安装方式;重要度;驱动端轴承型号;非驱动端轴承型号;润滑脂;"
    "加脂量(克);润滑周期(小时)",
    "ja": "機器番号;機器名称;設置場所;回転数;取付方式;重要度;負荷側軸受;反負荷側軸受;グリース;給脂量(g);"
    "給脂間隔(時間)",
    "ko": "설비번호;설비명;구역;회전수;설치방식;중요도;부하측 베어링;반부하측 베어링;그리스;주입량(g);"
    "급유주기(시간)",
    "ar": "رقم المعدة;اسم المعدة;القسم;السرعة;التركيب;الأهمية;المحمل الأمامي;المحمل الخلفي;الشحم;"
    "كمية الشحم (g);"
    "فترة التشحيم (ساعة)",
}
ROWS = """
M-101;Feed pump;North;2960;IM V1;A;6312/C3;6212/C3;Polyrex EM;21;3500
M-102;Cooling fan;South;1470;B3;C;NU 310;6310;Polyrex EM;15;6000
"""


@pytest.mark.parametrize("language", HEADERS)
def test_a_row_a_machine_is_recognised_and_read_whole(plant, saved, positions, language):
    imported = import_file(plant, saved(HEADERS[language] + ROWS))
    assert (imported.stock, imported.register.problems, stock_lines(plant)) == (None, 0, [])
    first, second, third, _fourth = positions()
    assert [one.designation.basic for one in (first, second, third)] == ["6312", "6212", "NU310"]
    assert first.position != second.position
    machine, entry = first.machine, second.entry
    assert (machine.tag, machine.name, machine.area, machine.critical) == (
        "M-101",
        "Feed pump",
        "North",
        True,
    )
    assert (entry.rpm, entry.vertical, entry.grease) == (2960, True, "Polyrex EM")
    assert (entry.grease_g, entry.interval_h) == (21, 3500)
    assert not (third.machine.critical or third.entry.vertical)


REGISTERS = {
    "bare ends under a title": (
        "Motor list, north works\n\nNo.,Motor,kW,DE,NDE\n1,M-1,7.5,6308,6208\n2,M-2,11,6309,6209\n",
        ["M-1|DE|6308", "M-1|NDE|6208", "M-2|DE|6309", "M-2|NDE|6209"],
    ),
    "names for tags": (
        "Machine,Front bearing,Rear bearing\nBig saw,6308,6208\nPlaner,6206 ZZ,same\n",
        ["Big saw|Front|6308", "Big saw|Rear|6208", "Planer|Front|6206", "Planer|Rear|6206"],
    ),
    "two header rows": (
        "Tag,Name,Bearings,,Speed\n,,DE,NDE,\nM-1,Fan,6308,6208,1450\nM-2,Pump,6309,6209,2900\n",
        ["M-1|DE|6308", "M-1|NDE|6208", "M-2|DE|6309", "M-2|NDE|6209"],
    ),
    "two header rows, the lower one full": (
        ",,Drive end,,Non-drive end,\nTag,Name,Bearing,Grease g,Bearing,Grease g\nM-1,Fan,6308,11,6208,7\n",
        ["M-1|Drive end|6308", "M-1|Non-drive end|6208"],
    ),
    "a motor and its pump": (
        "Tag,Motor DE,Motor NDE,Pump DE,Pump NDE\nP-1,6309,6209,7310 BECBP,NU310\n",
        ["P-1|Motor DE|6309", "P-1|Motor NDE|6209", "P-1|Pump DE|7310", "P-1|Pump NDE|NU310"],
    ),
    "numbered bearings": (
        "Asset,Bearing 1,Bearing 2,Bearing 3\nG-1,30208,30208,22212 E\nG-2,6205,,\n",
        ["G-1|Bearing 1|30208", "G-1|Bearing 2|30208", "G-1|Bearing 3|22212", "G-2|Bearing 1|6205"],
    ),
    "both ends in one column": (
        "Tag,Bearings DE/NDE\nM-1,6309 / 6209\nM-2,6205-2Z\nM-3,6312/C3 / 6212/C3\nM-4,6308/6208\n",
        [
            *("M-1|DE|6309", "M-1|NDE|6209", "M-2|DE|6205", "M-2|NDE|6205"),
            *("M-3|DE|6312", "M-3|NDE|6212", "M-4|DE|6308", "M-4|NDE|6208"),
        ],
    ),
    "both ends in one cell": (
        'Motor no,Bearings\nM-1,DE: 6309 NDE: 6209\nM-2,"6308 (DE), 6208 (NDE)"\n',
        ["M-1|DE|6309", "M-1|NDE|6209", "M-2|DE|6308", "M-2|NDE|6208"],
    ),
    "nameplate numbers": (
        "Motor ID,Drive end brg,Opp drive end brg\nM-1,45BC03J30X,35BC02JPP3\n",
        ["M-1|Drive end|6309", "M-1|Opp drive end|6207"],
    ),
    "Soviet numbers": (
        "Позиция;Механизм;Передний подшипник;Задний подшипник\nН-1;Насос;180309;309\n",
        ["Н-1|Передний|6309", "Н-1|Задний|6309"],
    ),
    "a row a position, the tag given once": (
        "Equipment,Description,Position,Bearing,Qty\nF-1,Kiln fan,Fixed,22216 EK,1\n,,Floating,22216 EK,1\n"
        "P-2,Pump,Drive end,6309,1\n,,Non drive end,6209,1\n",
        ["F-1|Fixed|22216", "F-1|Floating|22216", "P-2|Drive end|6309", "P-2|Non drive end|6209"],
    ),
    "a row a position, in Spanish": (
        "Equipo;Ubicación;Rodamiento;Cantidad\nB-1;Lado acople;6309 C3;1\nB-1;Lado libre;6209 C3;1\n",
        ["B-1|Lado acople|6309", "B-1|Lado libre|6209"],
    ),
    "two bearings at one end": (
        "Tag,Position,Bearing\nM-1,DE,NU 320\nM-1,DE,6320\nM-1,NDE,6316\n",
        ["M-1|DE|NU320", "M-1|DE|6320", "M-1|NDE|6316"],
    ),
    "a machine heads its rows": (
        "Tag,Position,Bearing\nM-1,,\n,DE,6309\n,NDE,6209\nM-2,,\n,DE,6308\n",
        ["M-1|DE|6309", "M-1|NDE|6209", "M-2|DE|6308"],
    ),
    "a machine and its bearing": (
        "Machine,Bearing\nLathe,6205\nSaw,6206 2RS\n",
        ["Lathe||6205", "Saw||6206"],
    ),
    "spares by asset": (
        "Asset,Item code,Description,Qty\nA-1,100,BEARING 6205 2RS,2\nA-1,200,V-BELT SPZ 1250,3\n"
        "A-1,300,OIL SEAL 25X52X7,1\nA-2,100,BEARING 6205 2RS,4\nA-2,200,V-BELT SPZ 1250,1\n",
        ["A-1||6205", "A-2||6205"],
    ),
    "spares with a part number": (
        "Equipment no,Part description,Part number,Qty fitted\nA-1,Ball bearing,6205-2RS,2\n"
        "A-1,Oil filter,6206,1\nA-2,Drive end bearing,6309,1\n",
        ["A-1||6205", "A-2|Drive end bearing|6309"],
    ),
    "a greasing schedule": (
        "Equipment,Lube point,Lubricant,Quantity,Frequency\nF-1,Fan bearings,EP2,20 g,Monthly\n"
        "F-1,Motor DE,EP2,10 g,6 months\n",
        ["F-1|Fan bearings|?", "F-1|Motor DE|?"],
    ),
    "a second table in another order": (
        "Tag,DE bearing,NDE bearing\nM-1,6309,6209\n\nNDE bearing,DE bearing,Tag\n6208,6308,M-2\n",
        ["M-1|DE|6309", "M-1|NDE|6209", "M-2|NDE|6208", "M-2|DE|6308"],
    ),
    "a stock code beside each end": (
        "Tag,DE bearing,DE bearing SAP code,NDE bearing,NDE bearing SAP code\n"
        "M-1,6309 C3,6001,6209 C3,6002\n",
        ["M-1|DE|6309", "M-1|NDE|6209"],
    ),
    "an ERP's bills of material": (
        "Functional location,Equipment description,Material,Material description,Quantity\n"
        "P01,Feed pump,400123,BEARING 6309 C3,2\nP01,Feed pump,400200,GASKET,1\n",
        ["P01||6309"],
    ),
    "the motor's model is no tag": (
        "Name,Motor,Front bearing,Back bearing\nPump A,WEG W22 15kW,6309,6209\n",
        ["Pump A|Front|6309", "Pump A|Back|6209"],
    ),
    "a word for a bearing heads the places": (
        "Repère,Palier,Roulement,Vitesse\nC-3,Tête,UCP212,60\nC-3,Pied,UCT210,60\n",
        ["C-3|Tête|UCP212", "C-3|Pied|UCT210"],
    ),
    "one name in two units": (
        "Unit,Description,DE,NDE\nUnit 1,Feed pump,6322,6320\nUnit 2,Feed pump,6322,6320\n",
        ["Feed pump|DE|6322", "Feed pump|NDE|6320"] * 2,
    ),
    "spare motors on a shelf": (
        "Stock code,Description,DE bearing,NDE bearing,On hand,Bin\nS100,Motor 11 kW,6309,6209,2,A-1\n",
        ["S100|DE|6309", "S100|NDE|6209"],
    ),
}


@pytest.mark.parametrize("name", REGISTERS)
def test_stock_import_stores_a_register_as_one(plant, saved, fitted, name):
    text, expected = REGISTERS[name]
    imported = import_file(plant, saved(text))
    assert imported.stock is None and imported.register.problems == 0
    assert fitted() == expected
    assert stock_lines(plant) == []


STOCK_LISTS = {
    "used on": "Code,Description,Qty,Used on\n1,BEARING 6205,4,M-1\n2,BEARING 6309,2,M-1\n"
    "3,BEARING 6206,1,M-2\n",
    "used on, no count": "Description,Used on\nBEARING 6205,M-1\nBEARING 6309,M-2\n",
    "machine last": "Bearing,Qty,Machine\n6205,4,Lathe\n6309,2,Lathe\n6205,3,Saw\n",
    "machine last, no count": "Code,Description,Machine\n1,BEARING 6205,M-1\n2,BEARING 6309,M-2\n",
    "machine first": "Machine,Bearing,Qty\nM-1,6205,4\nM-1,6309,2\nM-2,6205,6\nM-2,6206,1\n",
    "machine first, in stock": "Machine,Code,Description,In stock\nM-1,1,BRG 6205,4\nM-1,2,BRG 6309,2\n",
    "machine and bin": "Equipment,Code,Description,Qty,Location\nM-1,1,BRG 6205,4,A-1\n"
    "M-1,2,BRG 6309,2,A-2\n",
    "one count under each machine": "Asset,Code,Description,Qty\nM-1,1,BRG 6205,4\nM-1,2,BRG 6309,2\n"
    "M-2,1,BRG 6205,4\nM-2,2,BRG 6309,2\n",
    "position is the bin": "Máquina,Rodamiento,Cantidad,Posición\nM-1,6205,4,A-1\nM-2,6309,2,A-2\n",
    "machine, end and stock": "Machine,Position,Bearing,Stock,Min\nM-1,DE,6309,4,2\nM-1,NDE,6209,0,2\n",
    "shelves with names": "Machine,Bearing,Qty,Location\nM-1,6205,4,Top shelf\nM-2,6309,2,Back room\n",
    "position on the shelf": "Bearing,Qty,Position,Machine\n6205,4,Top,M-1\n6309,2,Bottom,M-2\n",
    "a speed limit": "Bearing,Max speed,Qty,Machine\n6205,14000,4,M-1\n6309,7500,2,M-2\n",
    "diameters": "Rodamiento;DI;DE;Ancho;Cantidad;Equipo\n6211;55;100;21;4;B-1\n6212;60;110;22;2;B-2\n",
    "a label on the box": "Tag,Description,Qty\nT-1,BEARING 6205,4\nT-2,BEARING 6309,2\n",
    "labels, no count": "Tag,Description\nT-1,BEARING 6205\nT-2,BEARING 6309\n",
    "Lager is the store": "Artikel;Bezeichnung;Lager;Menge;Maschine\n1;Kugellager 6205;Halle 1;4;M-1\n",
    "factory grease": "Bearing,Grease,Qty,Equipment\n6205-2Z,MT33,4,M-1\n6309-2Z,MT47,2,M-2\n",
    "front and rear shelves": "Bearing,Front,Rear\n6205,4,2\n6309,1,0\n",
}


@pytest.mark.parametrize("name", STOCK_LISTS)
def test_a_stock_list_that_names_machines_stays_stock(plant, saved, name):
    imported = import_file(plant, saved(STOCK_LISTS[name]))
    assert imported.register is None and stock_lines(plant)


def test_a_list_that_could_be_either_says_how_to_choose(cli, saved, plant):
    path = saved(STOCK_LISTS["machine first"])
    report = cli("stock import --json", path).records[0]
    assert report["kind"] == "stock" and any("--as machines" in one for one in report["warnings"])
    assert cli("stock import --as machines --name fitted --json", path).records[0]["positions"] == 4


def test_a_register_can_be_forced_onto_the_shelf(cli, saved, plant):
    path = saved("Tag,DE bearing,NDE bearing\nM-1,6309,6209\n")
    assert "use --as stock" in " ".join(cli("stock import --dry-run", path).out.split())
    assert cli("stock import --as stock --json", path).records[0]["kind"] == "stock"
    assert len(stock_lines(plant)) == 2


def test_a_workbook_with_both_is_stored_as_both(plant, saved, fitted):
    sheets = {
        "Notes": "Kept by the electricians",
        "Motors": "Tag|DE bearing|NDE bearing\nM-1|6309|6209",
        "Store": "Bearing|Qty|Bin\n6309|4|A-1",
    }
    imported = import_file(plant, saved(sheets))
    assert imported.stock.saved and imported.register.saved
    assert fitted() == ["M-1|DE|6309", "M-1|NDE|6209"]
    assert [(line.text, line.quantity) for line in stock_lines(plant)] == [("6309", 4)]


def test_each_end_has_its_own_greasing(fit, positions):
    fit("Tag,DE bearing,Grams,NDE bearing,Grams,Interval\nM-1,6312,21,6212,13,4000 h\n", "repeated")
    fit("Tag,DE bearing,NDE bearing,Grease qty DE,Grease qty NDE\nM-2,6312,6212,0.5 oz,13\n", "named")
    fit("Tag,DE bearing,NDE bearing,Grease qty\nM-3,6312,6212,21/13 g\n", "paired")
    fit("Tag,DE bearing,NDE bearing,Lubrication\nM-4,6312,,LGHP 2 - 20 g every 4000 h\n", "worded")
    assert [round(one.entry.grease_g) for one in positions()] == [21, 13, 14, 13, 21, 13, 20]


def test_titles_between_machines_are_their_areas(fit, plant):
    fit(
        "Tag,Name,DE bearing,NDE bearing\nBoiler house\nM-1,Fan,6309,6209\nLine 2\nM-2,Saw,6308,6208\n"
        "Total: 2\n"
    )
    assert [(one.tag, one.area) for one in list_machines(plant)] == [
        ("M-1", "Boiler house"),
        ("M-2", "Line 2"),
    ]


def test_a_machine_has_all_its_tags(fit, plant):
    fit(
        "SAP equipment no,Tag,Old tag,Barcode,DE bearing,NDE bearing\n"
        "100345,P-101A/B,BP 7,4006381333931,6309,6209\n"
    )
    (machine,) = list_machines(plant)
    assert machine.tag == "P-101A/B"
    assert set(machine.other_tags) == {"P-101A", "P-101B", "100345", "BP 7", "4006381333931"}


def test_what_cannot_be_read_is_a_problem_and_the_rest_is_kept(fit, positions):
    report = fit(
        "Tag,RPM,DE bearing,NDE bearing,Grease qty,Interval\nM-1,fast,6309,6209,,\nM-2,1450,#REF!,6209,,\n"
        "M-3,1450,6309,6209,5 shots,6\n,1450,6308,6208,,\nM-5,1450,XQ-77,N/A,,\n"
    )
    assert [one.row for one in report.problem_rows] == [2, 3, 4, 5]
    assert "5 shots" in report.problem_rows[2].message and "'6'" in report.problem_rows[2].message
    assert (report.rows, report.machines, report.positions, report.not_understood) == (5, 5, 9, 2)
    assert not any(one.entry.grease_g or one.entry.interval_h for one in positions())


def test_sheets_that_repeat_count_once_and_sheets_that_disagree_are_marked(fit, positions):
    report = fit(
        {
            "Motors": "Tag|DE bearing|NDE bearing\nM-1|6309 C3|6209\nM-2|6308|6208",
            "Assets": "Asset|RPM|Drive end|Non drive end\nM1|1450|6309/C3|6209\nM2|980|6310|6208",
        }
    )
    assert [(one.text, one.rpm, one.entry.disputed) for one in positions()] == [
        ("6309 C3", 1450, False),
        ("6209", 1450, False),
        ("6308", None, True),
        ("6208", 980, False),
        ("6310", 980, True),
    ]
    assert (report.machines, report.problems) == (2, 1)


def test_each_area_may_have_its_own_pump_1(fit, plant):
    fit("Area,Machine,DE bearing,NDE bearing\nNorth,Pump 1,6309,6209\nSouth,Pump 1,6308,6208\n")
    assert [one.area for one in list_machines(plant)] == ["North", "South"]


def test_columns_can_be_named(fit, fitted):
    text = "X1,Y,Z\nM-1,6309,6209\n"
    with pytest.raises(InputError, match="No column of tags"):
        fit(text)
    fit("M-1,6309,6209\nM-2,6308,6208\n", columns=RegisterColumns(bearing=("B", "C"), tag=("A",)))
    assert fitted() == ["M-1|B|6309", "M-1|C|6209", "M-2|B|6308", "M-2|C|6208"]


def test_a_sheet_for_each_machine(fit, fitted):
    sheets = {"P-1": "Description|Qty\nBearing 6309|2\nGasket|1", "P-2": "Description|Qty\nBearing 6308|1"}
    fit(sheets, columns=RegisterColumns(tag=("none",)))
    assert fitted() == ["P-1||6309", "P-2||6308"]


def test_real_registers(plant, shared, fitted):
    files = shared / "samples" / "files"
    assert import_file(plant, files / "motor-register.xlsx").stock is None
    assert [one for one in fitted() if one.startswith("H4-HO01-VE06-MT01")] == [
        "H4-HO01-VE06-MT01|EJE|6309",
        "H4-HO01-VE06-MT01|VENTILADOR|6209",
    ]
    report = import_register(plant, files / "spares-by-asset.xlsx")
    assert (report.rows, report.machines, report.problems) == (2929, 99, 0)
    assert "H1-CG01||NJ211" in fitted()


def test_a_row_of_units_leaves_the_headings_above_it(fit, positions):
    fit("Tag,RPM,DE bearing,NDE bearing,Grease,Interval\n,-,,,g,days\nM-1,1480,6312,6212,21,90\n")
    assert {(one.entry.rpm, one.entry.grease_g, one.entry.interval_h) for one in positions()} == {
        (1480, 21, 2160)
    }
