' The checked value of one option, or Empty. The name with "db" wins over the one without.
Private Function JetOverride(ByVal row As Variant, ByVal listed As Variant, ByRef report As String) As Variant
    Dim valueName As String, stored As Variant, entry As Variant, value As Variant
    valueName = row(0)
    stored = JetRegRead(JetSection() & "\" & valueName)
    If IsEmpty(stored) Then
        valueName = Mid(valueName, 3)
        stored = JetRegRead(JetSection() & "\" & valueName)
    End If
    If IsEmpty(stored) Then Exit Function
    For Each entry In listed
        If LCase(entry(0)) = LCase(valueName) And entry(1) <> 1 Then stored = Null
    Next
    If VarType(stored) <> vbString Then
        JetReport report, valueName & " is skipped: it is not a REG_SZ."
    Else
        value = JetChecked(stored, row(1))
        If IsEmpty(value) Then JetReport report, valueName & " is skipped: it must be " & row(1) & "."
    End If
    JetOverride = value
End Function

' A Long, "yes" or "no" if the text is allowed, and otherwise Empty.
Private Function JetChecked(ByVal stored As String, ByVal allowed As String) As Variant
    Dim amount As Double, digit As Long, i As Long, span As Variant, ends As Variant
    If allowed = "yes or no" Then
        If LCase(stored) = "yes" Or LCase(stored) = "no" Then JetChecked = LCase(stored)
        Exit Function
    End If
    If stored = "" Then Exit Function
    For i = 1 To Len(stored)
        digit = InStr(1, "0123456789", Mid(stored, i, 1), vbBinaryCompare) - 1
        amount = CDbl(amount) * 10 + digit
        If digit < 0 Or amount > 2147483647 Then Exit Function
    Next
    For Each span In Split(allowed, " or ")
        ends = Split(span, " to ")
        If amount >= CLng(ends(0)) And amount <= CLng(ends(UBound(ends))) Then JetChecked = CLng(amount)
    Next
End Function

Private Sub JetReportUnknown(ByVal listed As Variant, ByRef report As String)
    Dim entry As Variant, row As Variant, known As Boolean
    For Each entry In listed
        known = (entry(0) = "")
        For Each row In JetOptions()
            If LCase(entry(0)) = LCase(row(0)) Or LCase(entry(0)) = LCase(Mid(row(0), 3)) Then known = True
        Next
        If Not known Then JetReport report, entry(0) & " is skipped: there is no such option."
    Next
End Sub

Private Sub JetFind(ByRef found As String, ByVal subkey As String, ByVal names As String)
    Dim valueName As Variant
    For Each valueName In Split(names, " ")
        If Not IsEmpty(JetRegRead(JetProfile() & "\" & subkey & "\" & valueName)) Then
            If found <> "" Then found = found & ", "
            found = found & subkey & "\" & valueName
        End If
    Next
End Sub

Private Sub JetReport(ByRef report As String, ByVal message As String)
    If report <> "" Then report = report & vbCrLf
    report = report & message
End Sub
