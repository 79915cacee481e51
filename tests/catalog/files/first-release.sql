-- A catalog as the first release stores it, with made-up rows. Never edit it.
BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0004');
CREATE TABLE codes (
	edition BIGINT NOT NULL,
	position INTEGER NOT NULL,
	maker TEXT NOT NULL,
	code TEXT NOT NULL,
	affix TEXT NOT NULL,
	applies_to TEXT NOT NULL,
	slot TEXT NOT NULL,
	features TEXT NOT NULL,
	only TEXT NOT NULL,
	meaning TEXT NOT NULL,
	source TEXT NOT NULL,
	CONSTRAINT pk_codes PRIMARY KEY (edition, position)
);
CREATE TABLE own_figures (
	id INTEGER NOT NULL,
	number TEXT NOT NULL,
	maker TEXT,
	file TEXT NOT NULL,
	imported_at DATETIME NOT NULL,
	kind TEXT,
	basic TEXT NOT NULL,
	bore_mm DOUBLE,
	outside_mm DOUBLE,
	width_mm DOUBLE,
	chamfer_mm DOUBLE,
	"C_kN" DOUBLE,
	"C0_kN" DOUBLE,
	"Cu_kN" DOUBLE,
	f0 DOUBLE,
	e DOUBLE,
	"Y" DOUBLE,
	"Y1" DOUBLE,
	"Y2" DOUBLE,
	"Y0" DOUBLE,
	n_ref_rpm DOUBLE,
	n_lim_rpm DOUBLE,
	n_grease_rpm DOUBLE,
	n_oil_rpm DOUBLE,
	n_sealed_rpm DOUBLE,
	mass_kg DOUBLE,
	CONSTRAINT pk_own_figures PRIMARY KEY (id)
);
INSERT INTO "own_figures" VALUES(1,'6205','NSK','maker.csv','2026-12-20 06:53:37.605434','deep_groove_ball','6205',NULL,NULL,NULL,NULL,14.5,7.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "own_figures" VALUES(2,'QZX-4471',NULL,'maker.csv','2026-12-20 06:53:37.605434',NULL,'QZX4471',31.0,67.0,19.0,NULL,21.0,12.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE ratings (
	edition BIGINT NOT NULL,
	position INTEGER NOT NULL,
	kind TEXT NOT NULL,
	basic TEXT NOT NULL,
	design TEXT NOT NULL,
	source TEXT NOT NULL,
	"C_kN" DOUBLE,
	"C_min_kN" DOUBLE,
	"C_max_kN" DOUBLE,
	"C0_kN" DOUBLE,
	"C0_min_kN" DOUBLE,
	"C0_max_kN" DOUBLE,
	"Cu_kN" DOUBLE,
	f0 DOUBLE,
	e DOUBLE,
	"Y" DOUBLE,
	"Y1" DOUBLE,
	"Y2" DOUBLE,
	"Y0" DOUBLE,
	n_ref_rpm DOUBLE,
	n_lim_rpm DOUBLE,
	n_grease_rpm DOUBLE,
	n_oil_rpm DOUBLE,
	n_sealed_rpm DOUBLE,
	mass_kg DOUBLE,
	makers INTEGER,
	CONSTRAINT pk_ratings PRIMARY KEY (edition, position)
);
CREATE TABLE reference_rows (
	edition BIGINT NOT NULL,
	position INTEGER NOT NULL,
	table_name TEXT NOT NULL,
	cells JSON NOT NULL,
	CONSTRAINT pk_reference_rows PRIMARY KEY (edition, position)
);
CREATE TABLE reference_tables (
	edition BIGINT NOT NULL,
	position INTEGER NOT NULL,
	name TEXT NOT NULL,
	subject TEXT NOT NULL,
	title TEXT NOT NULL,
	keywords TEXT NOT NULL,
	note TEXT NOT NULL,
	source TEXT NOT NULL,
	headings JSON NOT NULL,
	CONSTRAINT pk_reference_tables PRIMARY KEY (edition, position)
);
CREATE TABLE seed_editions (
	edition BIGINT NOT NULL,
	position INTEGER NOT NULL,
	release TEXT NOT NULL,
	CONSTRAINT pk_seed_editions PRIMARY KEY (edition, position)
);
CREATE TABLE sizes (
	edition BIGINT NOT NULL,
	position INTEGER NOT NULL,
	kind TEXT NOT NULL,
	basic TEXT NOT NULL,
	source TEXT NOT NULL,
	bore_mm DOUBLE,
	outside_mm DOUBLE,
	width_mm DOUBLE,
	closed_width_mm DOUBLE,
	chamfer_mm DOUBLE,
	CONSTRAINT pk_sizes PRIMARY KEY (edition, position)
);
CREATE TABLE sources (
	edition BIGINT NOT NULL,
	position INTEGER NOT NULL,
	"key" TEXT NOT NULL,
	title TEXT NOT NULL,
	location TEXT NOT NULL,
	CONSTRAINT pk_sources PRIMARY KEY (edition, position)
);
CREATE TABLE stock_lines (
	row_id INTEGER NOT NULL,
	position INTEGER NOT NULL,
	text TEXT NOT NULL,
	heading TEXT NOT NULL,
	mention INTEGER NOT NULL,
	is_bearing BOOLEAN NOT NULL,
	"key" TEXT,
	kind TEXT,
	basic TEXT,
	bore_mm DOUBLE,
	outside_mm DOUBLE,
	width_mm DOUBLE,
	features TEXT,
	words TEXT NOT NULL,
	CONSTRAINT pk_stock_lines PRIMARY KEY (row_id, position),
	CONSTRAINT fk_stock_lines_row_id_stock_rows FOREIGN KEY(row_id) REFERENCES stock_rows (id)
)
 WITHOUT ROWID

;
INSERT INTO "stock_lines" VALUES(1,0,'Rodamiento 6205-2RS1 C3','Descripción',0,1,'deep_groove_ball:6205 closure=contact_seal closure_sides=2 clearance=C3','deep_groove_ball','6205',25.0,52.0,15.0,'{"closure": "contact_seal", "closure_sides": 2, "clearance": "C3"}',' rodamiento 6205 2rs1 c3 skf 00123 almacen b 62052rs1c3 almacenb');
INSERT INTO "stock_lines" VALUES(2,0,'Correa A-42','',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "stock_lines" VALUES(3,0,'6309','Descripción',0,1,'deep_groove_ball:6309','deep_groove_ball','6309',45.0,100.0,25.0,'{}',' 6309 fag 00125 a 02 a02');
INSERT INTO "stock_lines" VALUES(4,0,'6205DDUC3','Description',0,1,'deep_groove_ball:6205 closure=contact_seal closure_sides=2 clearance=C3','deep_groove_ball','6205',25.0,52.0,15.0,'{"closure": "contact_seal", "closure_sides": 2, "clearance": "C3"}',' 6205dduc3 00877 ddu c3 6205');
CREATE TABLE stock_lists (
	id INTEGER NOT NULL,
	name TEXT NOT NULL,
	file TEXT NOT NULL,
	imported_at DATETIME NOT NULL,
	layouts TEXT NOT NULL,
	content TEXT NOT NULL,
	decoder TEXT NOT NULL,
	CONSTRAINT pk_stock_lists PRIMARY KEY (id),
	CONSTRAINT uq_stock_lists_name UNIQUE (name)
);
INSERT INTO "stock_lists" VALUES(1,'store','/stores/store.csv','2026-12-20 06:53:36.638976','[{"sheet": "", "headings": ["C\u00f3digo", "Descripci\u00f3n", "Juego", "Marca", "Cantidad", "Ubicaci\u00f3n"], "descriptions": [1], "number": null, "suffixes": [2], "maker": 3, "code": 0, "quantity": 4, "location": 5, "decimal_mark": ","}]','8c18076cd4e092e9ea475ce4ed9fcba548d5d205c6f04304ec225273350736e7','0.1.0 -8395729420916209214 5fa8a9bc2d1943a0');
INSERT INTO "stock_lists" VALUES(2,'added-items','','2026-12-20 06:53:37.121950','[{"sheet": "", "headings": ["Code", "Description", "Maker", "Quantity", "Location"], "descriptions": [1], "number": null, "suffixes": [], "maker": 2, "code": 0, "quantity": 3, "location": 4, "decimal_mark": "."}]','','0.1.0 -8395729420916209214 5fa8a9bc2d1943a0');
CREATE TABLE stock_rows (
	id INTEGER NOT NULL,
	list_id INTEGER NOT NULL,
	layout INTEGER NOT NULL,
	number INTEGER NOT NULL,
	cells TEXT NOT NULL,
	maker TEXT NOT NULL,
	code TEXT NOT NULL,
	quantity DOUBLE,
	location TEXT NOT NULL,
	problem_cell TEXT NOT NULL,
	problem TEXT,
	CONSTRAINT pk_stock_rows PRIMARY KEY (id),
	CONSTRAINT fk_stock_rows_list_id_stock_lists FOREIGN KEY(list_id) REFERENCES stock_lists (id)
);
INSERT INTO "stock_rows" VALUES(1,1,0,2,'["00123","Rodamiento 6205-2RS1","C3","SKF","4","Almacén B"]','SKF','00123',4.0,'Almacén B','',NULL);
INSERT INTO "stock_rows" VALUES(2,1,0,3,'["00124","Correa A-42","","Gates","2,5","C-03"]','Gates','00124',2.5,'C-03','',NULL);
INSERT INTO "stock_rows" VALUES(3,1,0,4,'["00125","6309","","FAG","#VALUE!","A-02"]','FAG','00125',NULL,'A-02','#VALUE!','quantity');
INSERT INTO "stock_rows" VALUES(4,2,0,1,'["00877","6205DDUC3","","2",""]','','00877',2.0,'','',NULL);
CREATE TABLE stock_words (
	word TEXT NOT NULL,
	row_id INTEGER NOT NULL,
	CONSTRAINT pk_stock_words PRIMARY KEY (word, row_id)
)
 WITHOUT ROWID

;
INSERT INTO "stock_words" VALUES('00123',1);
INSERT INTO "stock_words" VALUES('00125',3);
INSERT INTO "stock_words" VALUES('00877',4);
INSERT INTO "stock_words" VALUES('02',3);
INSERT INTO "stock_words" VALUES('2rs1',1);
INSERT INTO "stock_words" VALUES('6205',1);
INSERT INTO "stock_words" VALUES('6205',4);
INSERT INTO "stock_words" VALUES('62052rs1c3',1);
INSERT INTO "stock_words" VALUES('6205dduc3',4);
INSERT INTO "stock_words" VALUES('6309',3);
INSERT INTO "stock_words" VALUES('a',3);
INSERT INTO "stock_words" VALUES('a02',3);
INSERT INTO "stock_words" VALUES('almacen',1);
INSERT INTO "stock_words" VALUES('almacenb',1);
INSERT INTO "stock_words" VALUES('b',1);
INSERT INTO "stock_words" VALUES('c3',1);
INSERT INTO "stock_words" VALUES('c3',4);
INSERT INTO "stock_words" VALUES('ddu',4);
INSERT INTO "stock_words" VALUES('fag',3);
INSERT INTO "stock_words" VALUES('rodamiento',1);
INSERT INTO "stock_words" VALUES('skf',1);
CREATE INDEX ix_ratings_edition_basic ON ratings (edition, basic);
CREATE INDEX ix_reference_rows_edition_table_name ON reference_rows (edition, table_name);
CREATE INDEX ix_own_figures_basic ON own_figures (basic);
CREATE INDEX ix_stock_rows_list_id ON stock_rows (list_id);
CREATE INDEX ix_stock_lines_basic ON stock_lines (basic, "key", row_id);
CREATE INDEX ix_stock_lines_size ON stock_lines (kind, bore_mm, outside_mm);
COMMIT;
