package catalogue

// Why a file cannot be opened. Each takes the file's name first.
var (
	FileEmpty      = Phrase{"%s is empty. Save or copy it again."}
	FileIncomplete = Phrase{"%s is incomplete: it is cut short, as if saving or copying it had not finished. Save or copy it again."}
	FileEncrypted  = Phrase{"%s is encrypted with a password, so it cannot be read. " +
		"In Excel, choose File, Info, Protect Workbook, Encrypt with Password, clear the password, and save a copy here."}
	FileOfAnotherKind = Phrase{"%s is not a workbook but %s. Open it, copy its table into Excel, and choose File, Save As, “Excel Workbook (.xlsx)”."}
	FileUnrecognised  = Phrase{"%s is not a workbook or a table of text, or it is damaged beyond recognition. " +
		"If it opens in Excel, choose File, Save As, “Excel Workbook (.xlsx)”."}
	FileOfNewerVersion = Phrase{"%s was solved by a newer version of allot. Ask whoever runs allot to update it, or use the workbook as it was before solving."}
	FileUnreadable     = Phrase{"%s cannot be read (%v). If it opens in Excel, choose File, Save As, “Excel Workbook (.xlsx)”."}
)

// The limits that a file can exceed. Each takes the file's name first.
var (
	FileTooLarge = Phrase{"%s is too large: unzipped it takes %s, and the limit is %s. " +
		"Move the tables to be solved into a workbook of their own, or ask whoever runs allot to raise the limit."}
	FileTooManyCells = Phrase{"%s has too many cells: the limit is %s. " +
		"Move the tables to be solved into a workbook of their own, or ask whoever runs allot to raise the limit."}
	FileTooMuchContent = Phrase{"%s is too large: its texts, formulas and rows take more room than the limit of %s cells allows for. " +
		"Move the tables to be solved into a workbook of their own, or ask whoever runs allot to raise the limit."}
	FileTooManySheets = Phrase{"%s has too many sheets: %s, and the limit is %s. Split it into smaller workbooks, or ask whoever runs allot to raise the limit."}
	FileSheetInflates = Phrase{"%s is too large: the sheet “%s” unzips to %s, out of all proportion to the file. Copy the tables to be solved into a new workbook."}
	FilePartInflates  = Phrase{"%s is too large: its part %s unzips to %s, out of all proportion to the file. Copy the tables to be solved into a new workbook."}
	FileTooManyStyles = Phrase{"%s has as many cell formats as Excel allows, which leaves none for the result. Copy its tables into a new workbook."}
)

// FileSizes write a size in units that are each 1,024 times the one before.
var FileSizes = []Phrase{{"%.4g bytes"}, {"%.4g KB"}, {"%.4g MB"}, {"%.4g GB"}, {"%.4g TB"}}

// What a file can be if it is not an .xlsx workbook or a table of text.
const (
	FileKindXLS     = "an Excel 97-2003 workbook (.xls)"
	FileKindXLSB    = "an Excel binary workbook (.xlsb)"
	FileKindODS     = "an OpenDocument spreadsheet (.ods)"
	FileKindWebPage = "a web page or an XML file"
	FileKindPDF     = "a PDF document"
	FileKindNumbers = "an Apple Numbers document"
	FileKindOther   = "some other kind of document"
)

// What became of a file that LibreOffice has to convert. Each takes the file's name and its kind.
var (
	FileConverted        = Phrase{"%s is %s, so LibreOffice converted it. In the solved copy, macros are left out and charts may look different."}
	FileNeedsLibreOffice = Phrase{"%s is %s, and allot reads those only with the help of LibreOffice, which it does not have here. " +
		"Open it and choose File, Save As, “Excel Workbook (.xlsx)”."}
	FileNotConverted = Phrase{"%s is %s, and LibreOffice could not convert it, so it may be damaged. " +
		"Open it and choose File, Save As, “Excel Workbook (.xlsx)”."}
	FileConversionFailed = Phrase{"%s is %s, and LibreOffice could not convert it (%v). Open it and choose File, Save As, “Excel Workbook (.xlsx)”."}
	FileConversionSlow   = Phrase{
		"%s is %s, and LibreOffice did not convert it within the time limit of %s second. Open it and choose File, Save As, “Excel Workbook (.xlsx)”.",
		"%s is %s, and LibreOffice did not convert it within the time limit of %s seconds. Open it and choose File, Save As, “Excel Workbook (.xlsx)”.",
	}
)

// FileSigned warns of a workbook that has a digital signature.
var FileSigned = Phrase{"%s is digitally signed. The signature does not cover the sheets added here, so Excel will call it invalid in the solved copy."}

// A damaged file gets three sentences: where the damage is, what it is, and the remedy.
var (
	DamagedSheet = Phrase{"%s is damaged: the sheet “%s” cannot be read."}
	DamagedPart  = Phrase{"%s is damaged: its part %s cannot be read."}
	DamageRemedy = "Open the file in Excel, which may be able to repair it, and save it again, or go back to an earlier copy."
)

// What is wrong with the damaged sheet or part.
var (
	DamageMissing     = "It is missing."
	DamageStoredTwice = "It is stored twice."
	DamageChecksum    = "Its checksum is wrong."
	DamageNotUnzipped = "It cannot be unzipped."
	DamageTooLarge    = Phrase{"It is larger than %d MB."}

	DamageXMLMalformed = "Its XML is malformed."
	DamageXMLCutShort  = "Its XML stops before the end."
	DamageXMLTooMany   = "Its XML has far too many elements."
	DamageXMLTooLong   = Phrase{"It has a piece of XML longer than %d MB."}
	DamageXMLEntity    = Phrase{"Its XML has the unknown entity %.12q."}
	DamageXMLNotOpen   = Phrase{"Its XML closes a <%.40s> that is not open."}
	DamageXMLRoot      = Phrase{"It holds no <%s>."}

	DamageNoWorkbook  = "It does not lead to the workbook."
	DamageNoSheets    = "It lists no sheets."
	DamageSheetLost   = Phrase{"It does not say where the sheet “%s” is."}
	DamageSheetShared = Phrase{"It gives the sheet “%s” the cells of another."}

	DamageCellsOutside = "It has cells outside its table of cells."
	DamageAmongRows    = Phrase{"It has a <%.40s> among its rows."}
	DamageAmongCells   = Phrase{"It has a <%.40s> among the cells of row %d."}
	DamageRowNumber    = Phrase{"The row after row %d has no valid number."}
	DamageCellAddress  = Phrase{"A cell in row %d has no valid address."}
	DamageCellTwice    = Phrase{"Cell %s is stored twice."}
	DamageCellElement  = Phrase{"Cell %s holds a <%.40s>."}
	DamageCellType     = Phrase{"Cell %s has the unknown type %.20q."}
	DamageCellNumber   = Phrase{"Cell %s should hold a number but holds %.40q."}
	DamageCellDate     = Phrase{"Cell %s should hold a date but holds %.40q."}
	DamageCellText     = Phrase{"Cell %s refers to a text that is missing."}
)

// The faults and warnings of .csv and .tsv files. Each takes the file's name first.
var (
	TextFileQuote    = Phrase{`Line %[2]d of %[1]s opens a quotation mark (") that is not closed. Close or remove it.`}
	TextFileZeroByte = Phrase{"Line %[2]d of %[1]s holds a zero byte, which is not text, so the file may be damaged. Save it again."}
	TextFileOffSheet = Phrase{"Line %[2]d of %[1]s lies beyond the 1,048,576 rows or 16,384 columns of an Excel sheet. Split the table."}
	TextFileCutShort = Phrase{"%s stops part of the way through line %d, so it may have been cut short. If so, save or copy it again."}

	TextFileEncodingUnknown = Phrase{"%s cannot be read, because the encoding is set to “%s”, which allot does not know. " +
		"Ask whoever runs allot to set a name such as windows-1252, or save the file as “CSV UTF-8”."}
	TextFileEncodingGuessed = Phrase{"%s does not say how its letters are stored, so it was read as %s, which gives “%s”. " +
		"If that looks wrong, save it as “CSV UTF-8”, or ask whoever runs allot to set the encoding."}
)

// The encodings that allot guesses among.
const (
	EncodingDamagedUTF8 = "UTF-8 with some damaged letters"
	EncodingWestern     = "Western European (windows-1252)"
	EncodingCentral     = "Central European (windows-1250)"
	EncodingCyrillic    = "Cyrillic (windows-1251)"
	EncodingChinese     = "Simplified Chinese (gb18030)"
	EncodingJapanese    = "Japanese (shift_jis)"
	EncodingWesternDOS  = "Western European for MS-DOS (ibm850)"
	EncodingWesternMac  = "Western European for the Mac (macintosh)"
	EncodingCyrillicDOS = "Cyrillic for MS-DOS (ibm866)"
)

// What can keep a formula from being computed, besides a function. Each is a noun
// for [UncomputedFor] and its like, and no two may be the same.
const (
	ObstacleArrayFormula  = "an array formula"
	ObstacleSeveralCells  = "a range where one value is expected"
	ObstacleTextAsNumber  = "a text that is used as a number"
	ObstacleOrderOfTexts  = "the alphabetical order of texts"
	ObstacleUnusualPower  = "a power that programs work out differently"
	ObstacleTooMuchWork   = "more formulas than allot computes in one workbook"
	ObstacleCircular      = "a circular reference"
	ObstacleOtherWorkbook = "another workbook"
	ObstacleDataTable     = "a what-if data table"
	ObstacleUnknownName   = "a name or sheet that is missing"
	ObstacleRelativeName  = "a name for cells that are not fixed"
	ObstacleUnreadable    = "a form that allot cannot read"
	ObstacleUnsortedList  = "an approximate lookup in a list that is out of order"
	ObstacleNumbersAsText = "a condition on numbers or dates that are stored as text"
	ObstacleLanguage      = "the language that Excel is set to"
	ObstacleLastDigit     = "the last digit of a number"
	ObstacleAsDisplayed   = "the setting “precision as displayed”"
)

// The words that are put on a sheet as it is written.
var (
	// PageFooter is in Excel's codes: &P is the page's number, and &N the number of pages.
	PageFooter        = "Page &P of &N"
	ChartName         = Phrase{"Chart %d"}
	EmptyTableHeading = "Column"
)

// SavedMeanwhileName is the name of the second of two saves that came while a file was
// being replaced. It takes the file's name without its extension, and the time.
var SavedMeanwhileName = Phrase{"%s (saved meanwhile, %s)"}

// CauseAccessList stands where the system's own reason for a failed write would.
const CauseAccessList = "the access list of the workbook could not be copied"
