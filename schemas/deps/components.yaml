# What `jettune deps` knows when no .DEP file or VB6DEP.INI describes a file.
# components.schema.json explains each field. Qnnnnnn is a Microsoft Knowledge Base article.

sources:
  statement: Microsoft, "Support Statement for Visual Basic 6.0 on Windows", the edition that covers Windows 10
  packages: The SETUP.LST files of public applications, made by the Package and Deployment Wizard
  projects: The references, forms and designers of public VB6 projects
  unconfirmed: Common knowledge that was not found in a Microsoft document

languages:
  en: { id: '0009' }
  de: { id: '0007', suffix: DE }
  es: { id: '000A', suffix: ES }
  fr: { id: '000C', suffix: FR }
  it: { id: '0010', suffix: IT }
  ja: { id: '0011', suffix: JP }
  ko: { id: '0012', suffix: KO }
  zh-tw: { id: '0404', suffix: CHT }
  zh-cn: { id: '0804', suffix: CHS }

runtime:
  section: VB Runtime
  uses: [MSVBVM60.DLL, OLEAUT32.DLL, OLEPRO32.DLL, COMCAT.DLL, ASYCFILT.DLL, STDOLE2.TLB]
  setup: [VB6STKIT.DLL]

features:
  dao-3.5: { uses: [DAO350.DLL] }
  dao-3.6: { uses: [DAO360.DLL] }
  odbc: { uses: [ODBC32.DLL] }
  odbc-access: { uses: [ODBCJT32.DLL] }
  odbc-direct: { section: ODBC Direct Support, uses: [MSRDO20.DLL] }
  odbc-sql-server: { uses: [SQLSRV32.DLL] }
  html-help: { section: HTML Help Support, uses: [HHCTRL.OCX] }

isams:
  text: { connect: [text, html], files: { jet-3.5: MSTEXT35.DLL, jet-4.0: MSTEXT40.DLL } }
  excel: { connect: [excel], files: { jet-3.5: MSEXCL35.DLL, jet-4.0: MSEXCL40.DLL } }
  xbase: { connect: [dbase, foxpro], files: { jet-3.5: MSXBSE35.DLL, jet-4.0: MSXBDE40.DLL } }
  paradox: { connect: [paradox], files: { jet-3.5: MSPDOX35.DLL, jet-4.0: MSPBDE40.DLL } }
  lotus: { connect: [lotus], files: { jet-3.5: MSLTUS35.DLL, jet-4.0: MSLTUS40.DLL } }
  exchange: { connect: [exchange], files: { jet-3.5: MSEXCH35.DLL, jet-4.0: MSEXCH40.DLL } }

dataControl: { default: DAO350.DLL, access2000: DAO360.DLL }

markers:
  DAO.DBEngine.35: DAO350.DLL
  DAO.DBEngine.36: DAO360.DLL
  DAO.DBEngine.120: ACEDAO.DLL
  Microsoft.Jet.OLEDB.3.51: MSJTOR35.DLL
  Microsoft.Jet.OLEDB.4.0: MSJETOLEDB40.DLL
  Microsoft.ACE.OLEDB.: ACEOLEDB.DLL
  '{78E93846-85FD-11D0-8487-00A0C90DC8A9}': MSDBRPTR.DLL

# prettier-ignore
windowsApi: [
  advapi32, avicap32, bcrypt, comctl32, comdlg32, crypt32, dnsapi, dwmapi, gdi32, gdiplus, icmp, imagehlp, imm32,
  iphlpapi, kernel32, lz32, mapi32, mpr, msimg32, netapi32, ntdll, ole32, oleacc, oledlg, psapi, rasapi32, rpcrt4,
  secur32, setupapi, shell32, shfolder, shlwapi, urlmon, user32, userenv, uxtheme, version, winhttp, wininet, winmm,
  winspool, ws2_32, wsock32, wtsapi32, dbghelp, glu32, msvfw32, mswsock, opengl32, powrprof, sensapi, usp10, winscard,
  wintrust, wldap32,
  # 16-bit Windows, which old modules still declare under #If Win16.
  gdi, kernel, mmsystem, shell, user,
]

components:
  - title: Visual Basic 6 runtime
    sources: [Q189743, statement]
    defaults: { dest: $(WinSysPathSysFile), inWindows: 'yes' }
    files:
      MSVBVM60.DLL: { register: $(DLLSelfRegister), version: 6.0.0.0, satellite: { stem: VB6 } }
      OLEAUT32.DLL: { register: $(DLLSelfRegister) }
      OLEPRO32.DLL: { register: $(DLLSelfRegister) }
      COMCAT.DLL: { register: $(DLLSelfRegister) }
      ASYCFILT.DLL: {}
      STDOLE2.TLB: { register: $(TLBRegister) }
      VB6STKIT.DLL: { inWindows: 'no', note: Only the wizard's setup program uses it. }

  - title: Files that Jet 3.5 and 4.0 share
    sources: [Q192934, Q240377, statement, packages]
    defaults: { dest: $(WinSysPathSysFile), inWindows: 'yes' }
    files:
      VBAJET32.DLL: { version: 6.0.0.0, uses: [EXPSRV.DLL] }
      EXPSRV.DLL: { version: 6.0.0.0 }
      VB5DB.DLL: { dest: $(WinSysPath), inWindows: 'no' }

  - title: DAO 3.51 and Jet 3.51
    sources: [Q192934, Q240377, Q173093, statement]
    libraries:
      - { guid: 00025E01-0000-0000-C000-000000000046, version: '4.0', file: DAO350.DLL }
      - { guid: 00025E04-0000-0000-C000-000000000046, version: '3.5', file: DAO2535.TLB }
    defaults: { dest: $(WinSysPathSysFile), inWindows: 'no' }
    files:
      DAO2535.TLB: { dest: $(MSDAOPath), uses: [DAO350.DLL] }
      DAO350.DLL:
        dest: $(MSDAOPath)
        register: $(DLLSelfRegister)
        version: 3.51.0.0
        uses: [MSJET35.DLL, VB5DB.DLL, MSVCRT40.DLL]
      MSJET35.DLL:
        engine: jet-3.5
        register: $(DLLSelfRegister)
        version: 3.51.0.0
        uses: [MSJINT35.DLL, MSJTER35.DLL, MSRD2X35.DLL, MSREPL35.DLL, VBAJET32.DLL]
      MSJINT35.DLL: { version: 3.51.0.0 }
      MSJTER35.DLL: { version: 3.51.0.0 }
      MSRD2X35.DLL: { register: $(DLLSelfRegister), version: 3.51.0.0 }
      MSREPL35.DLL: { version: 3.51.0.0 }

  - title: Jet 3.5 ISAM drivers
    sources: [Q167523, statement, packages]
    defaults: { dest: $(WinSysPathSysFile), register: $(DLLSelfRegister), version: 3.50.0.0, inWindows: 'no' }
    files:
      MSTEXT35.DLL: {}
      MSEXCL35.DLL: {}
      MSXBSE35.DLL: {}
      MSPDOX35.DLL: {}
      MSLTUS35.DLL: {}
      MSEXCH35.DLL: { note: It needs MAPI on the machine. }

  - title: Jet 3.51 OLE DB provider
    sources: [statement, unconfirmed]
    defaults: { dest: $(CommonFilesSys)\OLE DB, inWindows: 'no' }
    files:
      MSJTOR35.DLL: { register: $(DLLSelfRegister), uses: [MSJET35.DLL] }

  - title: DAO 3.6 and Jet 4.0
    sources: [packages, statement]
    matchedSet: true
    libraries:
      - { guid: 00025E01-0000-0000-C000-000000000046, version: '5.0', file: DAO360.DLL }
    defaults: { dest: $(WinSysPathSysFile), version: 4.0.0.0, inWindows: probably }
    files:
      DAO360.DLL:
        { dest: $(MSDAOPath), register: $(DLLSelfRegister), version: 3.60.0.0, uses: [MSJET40.DLL, VB5DB.DLL] }
      MSJET40.DLL:
        engine: jet-4.0
        register: $(DLLSelfRegister)
        # prettier-ignore
        uses: [
          MSJINT40.DLL, MSJTER40.DLL, MSJTES40.DLL, MSRD2X40.DLL, MSRD3X40.DLL, MSREPL40.DLL, MSWDAT10.DLL,
          MSWSTR10.DLL, VBAJET32.DLL,
        ]
      MSJINT40.DLL: {}
      MSJTER40.DLL: {}
      MSJTES40.DLL: { register: $(DLLSelfRegister), inWindows: 'yes' }
      MSRD2X40.DLL: { register: $(DLLSelfRegister) }
      MSRD3X40.DLL: { register: $(DLLSelfRegister) }
      MSREPL40.DLL: {}
      MSWDAT10.DLL: {}
      MSWSTR10.DLL: {}

  - title: Jet 4.0 ISAM drivers and OLE DB provider
    sources: [unconfirmed]
    defaults: { dest: $(WinSysPathSysFile), register: $(DLLSelfRegister), version: 4.0.0.0, inWindows: probably }
    files:
      MSJETOLEDB40.DLL: { uses: [MSJET40.DLL] }
      MSTEXT40.DLL: {}
      MSEXCL40.DLL: {}
      MSXBDE40.DLL: {}
      MSPBDE40.DLL: {}
      MSLTUS40.DLL: {}
      MSEXCH40.DLL: {}

  - title: Access database engine (ACE)
    sources: [projects]
    libraries:
      - { guid: 4AC9E1DA-5BAD-4AC7-86E3-24F4CDCECA28, file: ACEDAO.DLL }
    defaults: { engine: ace, inWindows: 'no', product: the 32-bit Access Database Engine }
    files:
      ACEDAO.DLL: {}
      ACEOLEDB.DLL: {}

  - title: Remote Data Objects 2.0 and ODBCDirect
    sources: [Q167523, statement, packages]
    libraries:
      - { guid: EE008642-64A8-11CE-920F-08002B369A33, version: '2.0', file: MSRDO20.DLL }
    defaults: { dest: $(WinSysPath), inWindows: 'no' }
    files:
      MSRDO20.DLL: { register: $(DLLSelfRegister), uses: [RDOCURS.DLL, ODBC32.DLL], satellite: { stem: RDO20 } }
      RDOCURS.DLL: {}
      MSRDC20.OCX: { register: $(DLLSelfRegister), uses: [MSRDO20.DLL], satellite: { stem: RDC20 } }

  - title: ODBC and its drivers
    sources: [Q171404, Q240377, Q237994, statement]
    defaults: { dest: $(WinSysPathSysFile), inWindows: 'yes', installer: MDAC_TYP.EXE }
    files:
      ODBC32.DLL:
        uses: [ODBCCP32.DLL, ODBCCR32.DLL, ODBCINT.DLL, ODBCTRAC.DLL]
        optional:
          For the ODBC administrator.: [ODBCAD32.EXE, ODBCCP32.CPL]
          For 16-bit programs and drivers.: [ODBC16GT.DLL, ODBC32GT.DLL, DS16GT.DLL, DS32GT.DLL]
          For ODBC 3.0 only.: [CTL3D32.DLL, MSVCRT40.DLL, ODBCINST.HLP, ODBCINST.CNT]
      ODBCINST.HLP: { inWindows: 'no' }
      ODBCINST.CNT: { inWindows: 'no' }
      ODBCCP32.DLL: {}
      ODBCCR32.DLL: {}
      ODBCINT.DLL: {}
      ODBCTRAC.DLL: {}
      ODBCJT32.DLL:
        note: It needs the Jet of its own version, which is 4.0 since MDAC 2.1.
        uses: [ODBC32.DLL, ODBCJI32.DLL]
        optional:
          For ISAM data sources.: [ODEXL32.DLL, ODPDX32.DLL, ODTEXT32.DLL, ODDBSE32.DLL, ODFOX32.DLL]
          For the Jet 3.5 edition of the driver.: [ODBCTL32.DLL]
      ODBCJI32.DLL: {}
      ODBCTL32.DLL: { inWindows: 'no' }
      SQLSRV32.DLL: { uses: [ODBC32.DLL, DBNMPNTW.DLL], optional: { For ODBC 3.0 only.: [NTWDBLIB.DLL] } }
      NTWDBLIB.DLL: { inWindows: 'no' }
      DBNMPNTW.DLL: {}

  - title: ActiveX Data Objects
    sources: [statement, packages, unconfirmed]
    defaults: { dest: $(CommonFilesSys)\ADO, inWindows: probably, installer: MDAC_TYP.EXE }
    files:
      MSADO15.DLL: { register: $(DLLSelfRegister), inWindows: 'yes' }
      MSADOR15.DLL: { register: $(DLLSelfRegister), inWindows: 'yes' }
      MSADOX.DLL: { register: $(DLLSelfRegister) }
      MSJRO.DLL: { register: $(DLLSelfRegister) }
      MSADO20.TLB: {}
      MSADO21.TLB: {}
      MSADO25.TLB: {}
      MSADO26.TLB: {}
      MSADO27.TLB: {}
      MSADO28.TLB: {}

  - title: Microsoft Data Access Components setup
    sources: [statement, packages]
    defaults: { dest: $(AppPath), inWindows: 'no' }
    files:
      MDAC_TYP.EXE: { note: It installs ADO and ODBC on an old Windows that lacks them. }

  - title: Data Report, Data Environment and data binding
    sources: [statement, packages, projects]
    libraries:
      - { guid: 642AC760-AAB4-11D0-8494-00A0C90DC8A9, file: MSDBRPTR.DLL }
      - { guid: 3D5C6BF0-69A3-11D0-B393-00A0C9055D8E, file: MSDERUN.DLL }
      - { guid: 56BF9020-7A2F-11D0-9482-00A0C91110ED, file: MSBIND.DLL }
      - { guid: 6B263850-900B-11D0-9484-00A0C91110ED, file: MSSTDFMT.DLL }
    defaults: { dest: $(WinSysPath), register: $(DLLSelfRegister), inWindows: 'no' }
    files:
      MSDBRPTR.DLL: { uses: [MSSTDFMT.DLL], satellite: { stem: DBRPR } }
      MSDERUN.DLL: { dest: $(CommonFiles)\Designer }
      MSBIND.DLL: {}
      MSSTDFMT.DLL: { satellite: { stem: STDFT } }

  - title: Visual Basic 6 controls
    sources: [statement, packages, projects]
    libraries:
      - { guid: BDC217C8-ED16-11CD-956C-0000C04E4C0A, file: TABCTL32.OCX }
    defaults: { dest: $(WinSysPath), register: $(DLLSelfRegister), inWindows: 'no' }
    files:
      COMCT232.OCX: { satellite: { stem: CMCT2 } }
      COMCT332.OCX: { satellite: { stem: CMCT3, register: $(DLLSelfRegister) } }
      COMCTL32.OCX: { satellite: { stem: CMCTL } }
      COMDLG32.OCX: { satellite: { stem: CMDLG } }
      DBGRID32.OCX: { satellite: { stem: DBGRD } }
      DBLIST32.OCX: { satellite: { stem: DBLST } }
      MCI32.OCX: { satellite: { stem: MCI } }
      MSADODC.OCX: { satellite: { stem: ADODC } }
      MSCHRT20.OCX: { satellite: { stem: MSCH2 } }
      MSCOMCT2.OCX: { satellite: { stem: MSCC2 } }
      MSCOMCTL.OCX: { satellite: { stem: MSCMC } }
      MSCOMM32.OCX: { satellite: { stem: MSCOM } }
      MSDATGRD.OCX: { satellite: { stem: DATGD } }
      MSDATLST.OCX: { satellite: { stem: DATLS } }
      MSDATREP.OCX: { satellite: { stem: DATRP } }
      MSFLXGRD.OCX: { satellite: { stem: FLXGD } }
      MSHFLXGD.OCX: { uses: [MSSTDFMT.DLL], satellite: { stem: MSHFG, suffixes: { ja: JPN, ko: KOR } } }
      MSINET.OCX: { satellite: { stem: INET } }
      MSMAPI32.OCX: { satellite: { stem: MSMPI } }
      MSMASK32.OCX: { satellite: { stem: MSMSK } }
      MSWINSCK.OCX: { satellite: { stem: WINSK } }
      PICCLP32.OCX: { satellite: { stem: PCCLP } }
      RICHTX32.OCX: { uses: [RICHED32.DLL], satellite: { stem: RCHTX } }
      SYSINFO.OCX: { satellite: { stem: SYSIN } }
      TABCTL32.OCX: { satellite: { stem: TABCT } }

  - title: Libraries of Windows
    sources: [statement, packages, unconfirmed]
    defaults: { dest: $(WinSysPath), inWindows: 'yes' }
    files:
      HHCTRL.OCX: { register: $(DLLSelfRegister), uses: [HH.EXE, ITIRCL.DLL, ITSS.DLL] }
      HH.EXE: {}
      ITIRCL.DLL: { register: $(DLLSelfRegister) }
      ITSS.DLL: { register: $(DLLSelfRegister) }
      MFC40.DLL: { register: $(DLLSelfRegister) }
      MFC42.DLL: { register: $(DLLSelfRegister) }
      MSDATSRC.TLB: {}
      MSVCRT.DLL: {}
      MSVCRT40.DLL: { dest: $(WinSysPathSysFile) }
      SCRRUN.DLL: { register: $(DLLSelfRegister) }
      CTL3D32.DLL: { dest: $(WinSysPathSysFile), inWindows: probably }
      RICHED32.DLL: { dest: $(WinSysPathSysFile), inWindows: probably }
      CDOSYS.DLL: &comInWindows { register: $(DLLSelfRegister), inWindows: probably }
      IEFRAME.DLL: *comInWindows
      MSHTML.DLL: *comInWindows
      MSSCRIPT.OCX: *comInWindows
      MSXML3.DLL: *comInWindows
      MSXML6.DLL: *comInWindows
      SHDOCVW.DLL: *comInWindows
      VBSCRIPT.DLL: *comInWindows
      WSHOM.OCX: *comInWindows

  - title: Microsoft Office
    sources: [projects]
    defaults: { inWindows: 'no', product: Microsoft Office }
    files:
      EXCEL.EXE: {}
      MSACC.OLB: {}
      MSO.DLL: {}
      MSOUTL.OLB: {}
      MSWORD.OLB: {}

  # Crystal keeps its file names from one release to the next, so the reference's version picks the component.
  - title: Crystal Reports control, as supplied with Visual Basic
    sources: [Q150726, projects]
    byVersionOnly: true
    libraries:
      - { guid: 00025600-0000-0000-C000-000000000046, version: '4.6', file: CRYSTL32.OCX }
    defaults: { dest: $(WinSysPath), inWindows: 'no' }
    files:
      CRYSTL32.OCX:
        register: $(DLLSelfRegister)
        note: These are the files of VB4's edition. Later ones probably add IMPLODE.DLL and CRPAIG32.DLL.
        uses: [CRPE32.DLL]
      CRPE32.DLL:
        optional:
          For reports that read this kind of data.: [P2BDAO.DLL, P2CTDAO.DLL, P2IRDAO.DLL, P2BBND.DLL, P2SODBC.DLL]
          # prettier-ignore
          For reports that are exported.: [
            U2DDISK.DLL, U2DMAPI.DLL, U2FCR.DLL, U2FDIF.DLL, U2FREC.DLL, U2FRTF.DLL, U2FSEPV.DLL, U2FTEXT.DLL,
            U2FWKS.DLL, U2FXLS.DLL,
          ]
          For some editions and formulas.: [CRXLAT32.DLL, CO1M30EN.DLL, IMPLODE.DLL, CRPAIG32.DLL]

  - title: Crystal Reports 8 control and Report Designer Component
    sources: [packages, projects, unconfirmed]
    byVersionOnly: true
    libraries:
      - { guid: 00025600-0000-0000-C000-000000000046, version: '5.2', file: CRYSTL32.OCX }
      - { guid: B4741C00-45A6-11D1-ABEC-00A0C9274B91, version: '8.0', file: CRAXDRT.DLL }
      - { guid: B4741C00-45A6-11D1-ABEC-00A0C9274B91, version: '8.5', file: CRAXDRT.DLL }
      - { guid: C4847593-972C-11D0-9567-00A0C9273C2A, version: '8.0', file: CRVIEWER.DLL }
    defaults: { dest: $(WinSysPath), inWindows: 'no' }
    files:
      CRYSTL32.OCX:
        register: $(DLLSelfRegister)
        note: &crystalNote Its files come from real Crystal 8 and 10 packages. For an exact list, --search Crystal's .DEP files.
        uses: [CRPE32.DLL]
      CRPE32.DLL:
        uses: [IMPLODE.DLL, CRPAIG80.DLL, MFC42.DLL, MSVCRT.DLL]
        optional: &crystal8Extras # prettier-ignore
          For reports that read this kind of data.:
            [
              P2BBND.DLL,
              P2BDAO.DLL,
              P2BXBSE.DLL,
              P2CTDAO.DLL,
              P2IRDAO.DLL,
              P2SIFMX.DLL,
              P2SMON.DLL,
              P2SODBC.DLL,
              P2SOLEDB.DLL,
              P2SORA7.DLL,
              P2SSQL.DLL,
              P2SSYB10.DLL,
            ]
          # prettier-ignore
          For reports that are exported.: [
            U2DAPP.DLL, U2DDISK.DLL, U2DMAPI.DLL, U2DNOTES.DLL, U2DPOST.DLL, U2DVIM.DLL, U2FCR.DLL, U2FHTML.DLL,
            U2FODBC.DLL, U2FREC.DLL, U2FSEPV.DLL, U2FTEXT.DLL, U2FWKS.DLL, U2FWORDW.DLL, U2FXLS.DLL,
          ]
          For some charts and formulas.: [CRXLAT32.DLL, SSCSDK80.DLL, U2LSAMP1.DLL]
      CRAXDRT.DLL:
        register: $(DLLSelfRegister)
        note: *crystalNote
        uses: [IMPLODE.DLL, CRPAIG80.DLL]
        optional: *crystal8Extras
      CRVIEWER.DLL: { register: $(DLLSelfRegister) }
      IMPLODE.DLL: {}
      CRPAIG80.DLL: {}

  - title: Crystal Reports 10 Report Designer Component
    sources: [packages, projects]
    byVersionOnly: true
    libraries:
      - { guid: 76691052-244D-4C07-8ECA-9FA4F1A25263, version: a.0, file: CRAXDRT.DLL }
    defaults: { dest: $(CommonFiles)\Crystal Decisions\2.5\bin, inWindows: 'no' }
    files:
      CRAXDRT.DLL:
        register: $(DLLSelfRegister)
        note: *crystalNote
        uses: [CRQE.DLL, UFMANAGER.DLL, KEYCODE.DLL, IMPLODE.DLL]
        optional:
          For reports that read this kind of data.: [CRDB_ADO.DLL, CRDB_DAO.DLL, CRDB_ODBC.DLL, QUERYBUILDER.DLL]
          # prettier-ignore
          For reports that are exported.: [
            CRTSLV.DLL, EXPORTMODELLER.DLL, EXLATE32.DLL, CRXF_PDF.DLL, CRXF_RTF.DLL, CRXF_WORDW.DLL, CRXF_XLS.DLL,
            U2DAPP.DLL, U2DDISK.DLL, U2DPOST.DLL, U2FCR.DLL, U2FSEPV.DLL, U2FTEXT.DLL,
          ]
          # prettier-ignore
          For some charts and formulas.: [
            CRTOWORDS_EN.DLL, SSCSDK80.DLL, U252000.DLL, U25DTS.DLL, U25SAMP1.DLL, U2L2000.DLL, U2LCOM.DLL,
            U2LDTS.DLL, U2LEXCH.DLL, U2LFINRA.DLL,
          ]
      CRQE.DLL: { register: $(DLLSelfRegister) }
      KEYCODE.DLL: { register: $(DLLSelfRegister) }
      CRTSLV.DLL: { register: $(DLLSelfRegister) }
      EXPORTMODELLER.DLL: { register: $(DLLSelfRegister) }
      UFMANAGER.DLL: {}
      IMPLODE.DLL: {}
