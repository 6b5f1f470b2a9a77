//Maya ASCII 2020 scene
//Name: format-1-duet.ma
//Codeset: UTF-8
file -rdi 1 -ns "a" -rfn "aRN" -typ "mayaAscii" "format-1-walker.ma";
file -rdi 1 -ns "b" -rfn "bRN" -typ "mayaAscii" "format-1-walker.ma";
file -r -ns "a" -dr 1 -rfn "aRN" -typ "mayaAscii" "format-1-walker.ma";
file -r -ns "b" -dr 1 -rfn "bRN" -typ "mayaAscii" "format-1-walker.ma";
requires maya "2020";
currentUnit -l centimeter -a degree -t film;
fileInfo "sinewFormat" "1";
createNode reference -n "aRN";
	setAttr ".ed" -type "dataReferenceEdits" "aRN" "aRN" 0 "aRN" 60 2 "a:Walk_clip" "sinewClipActive" " no"
		3 "a:hip_translateX1.message" "a:Wave_clip.sinewClipCurves[0]" "" 3 "|a:rig|a:hip.translateX" "a:Wave_clip.sinewClipTargets[0]"
		"" 3 "a:lifted_translateX1.message" "a:Wave_clip.sinewClipCurves[1]" "" 3 "|a:rig|a:lifted.translateX"
		"a:Wave_clip.sinewClipTargets[1]" "" 3 "a:held_translateX1.message" "a:Wave_clip.sinewClipCurves[2]"
		"" 3 "|a:rig|a:held.translateX" "a:Wave_clip.sinewClipTargets[2]" "" 3 "a:muted_translateX1.message"
		"a:Wave_clip.sinewClipCurves[3]" "" 3 "|a:rig|a:muted.translateX" "a:Wave_clip.sinewClipTargets[3]"
		"" 3 "a:caught_translateX.message" "a:Wave_clip.sinewClipCurves[4]" "" 3 "|a:rig|a:caught.translateX"
		"a:Wave_clip.sinewClipTargets[4]" "" 3 "a:hip_translateX.output" "|a:rig|a:hip.translateX" "" 3 "a:lifted_translateX.output"
		"|a:rig|a:lifted.translateX" "" 3 "a:held_translateX.output" "|a:rig|a:held.translateX" "" 3 "a:muted_translateX.output"
		"|a:rig|a:muted.translateX" "" 5 3 "aRN" "a:hip_translateX.message" "aRN.placeHolderList[1]" "" 5 4
		"aRN" "a:Walk_clip.sinewClipCurves[0]" "aRN.placeHolderList[2]" "" 5 3 "aRN" "|a:rig|a:hip.translateX"
		"aRN.placeHolderList[3]" "" 5 4 "aRN" "a:Walk_clip.sinewClipTargets[0]" "aRN.placeHolderList[4]" ""
		5 3 "aRN" "a:lifted_translateX.message" "aRN.placeHolderList[5]" "" 5 4 "aRN" "a:Walk_clip.sinewClipCurves[1]"
		"aRN.placeHolderList[6]" "" 5 3 "aRN" "|a:rig|a:lifted.translateX" "aRN.placeHolderList[7]" "" 5 4 "aRN"
		"a:Walk_clip.sinewClipTargets[1]" "aRN.placeHolderList[8]" "" 5 3 "aRN" "a:held_translateX.message"
		"aRN.placeHolderList[9]" "" 5 4 "aRN" "a:Walk_clip.sinewClipCurves[2]" "aRN.placeHolderList[10]" ""
		5 3 "aRN" "|a:rig|a:held.translateX" "aRN.placeHolderList[11]" "" 5 4 "aRN" "a:Walk_clip.sinewClipTargets[2]"
		"aRN.placeHolderList[12]" "" 5 3 "aRN" "a:muted_translateX.message" "aRN.placeHolderList[13]" "" 5 4
		"aRN" "a:Walk_clip.sinewClipCurves[3]" "aRN.placeHolderList[14]" "" 5 3 "aRN" "|a:rig|a:muted.translateX"
		"aRN.placeHolderList[15]" "" 5 4 "aRN" "a:Walk_clip.sinewClipTargets[3]" "aRN.placeHolderList[16]" ""
		5 4 "aRN" "a:Walk_clip.sinewClipCurves[4]" "aRN.placeHolderList[17]" "" 5 4 "aRN" "a:Walk_clip.sinewClipTargets[4]"
		"aRN.placeHolderList[18]" "" 5 4 "aRN" "a:Walk_clip.sinewClipCurves[5]" "aRN.placeHolderList[19]" ""
		5 4 "aRN" "a:Walk_clip.sinewClipTargets[5]" "aRN.placeHolderList[20]" "" 5 4 "aRN" "a:Walk_clip.sinewClipCurves[6]"
		"aRN.placeHolderList[21]" "" 5 4 "aRN" "a:Walk_clip.sinewClipTargets[6]" "aRN.placeHolderList[22]" ""
		5 4 "aRN" "a:Walk_clip.sinewClipCurves[7]" "aRN.placeHolderList[23]" "" 5 4 "aRN" "a:Walk_clip.sinewClipTargets[7]"
		"aRN.placeHolderList[24]" "" 5 3 "aRN" "a:hip_translateX1.message" "aRN.placeHolderList[25]" "" 5 4
		"aRN" "a:Wave_clip.sinewClipCurves[0]" "aRN.placeHolderList[26]" "" 5 3 "aRN" "|a:rig|a:hip.translateX"
		"aRN.placeHolderList[27]" "" 5 4 "aRN" "a:Wave_clip.sinewClipTargets[0]" "aRN.placeHolderList[28]" ""
		5 3 "aRN" "a:lifted_translateX1.message" "aRN.placeHolderList[29]" "" 5 4 "aRN" "a:Wave_clip.sinewClipCurves[1]"
		"aRN.placeHolderList[30]" "" 5 3 "aRN" "|a:rig|a:lifted.translateX" "aRN.placeHolderList[31]" "" 5 4
		"aRN" "a:Wave_clip.sinewClipTargets[1]" "aRN.placeHolderList[32]" "" 5 3 "aRN" "a:held_translateX1.message"
		"aRN.placeHolderList[33]" "" 5 4 "aRN" "a:Wave_clip.sinewClipCurves[2]" "aRN.placeHolderList[34]" ""
		5 3 "aRN" "|a:rig|a:held.translateX" "aRN.placeHolderList[35]" "" 5 4 "aRN" "a:Wave_clip.sinewClipTargets[2]"
		"aRN.placeHolderList[36]" "" 5 3 "aRN" "a:muted_translateX1.message" "aRN.placeHolderList[37]" "" 5
		4 "aRN" "a:Wave_clip.sinewClipCurves[3]" "aRN.placeHolderList[38]" "" 5 3 "aRN" "|a:rig|a:muted.translateX"
		"aRN.placeHolderList[39]" "" 5 4 "aRN" "a:Wave_clip.sinewClipTargets[3]" "aRN.placeHolderList[40]" ""
		5 3 "aRN" "a:caught_translateX.message" "aRN.placeHolderList[41]" "" 5 4 "aRN" "a:Wave_clip.sinewClipCurves[4]"
		"aRN.placeHolderList[42]" "" 5 3 "aRN" "|a:rig|a:caught.translateX" "aRN.placeHolderList[43]" "" 5 4
		"aRN" "a:Wave_clip.sinewClipTargets[4]" "aRN.placeHolderList[44]" "" 5 4 "aRN" "|a:rig|a:hip.translateX"
		"aRN.placeHolderList[45]" "";
createNode reference -n "bRN";
	setAttr ".ed" -type "dataReferenceEdits" "bRN" "bRN" 0 "bRN" 14 2 "b:Walk_clip" "sinewClipActive" " no"
		3 "b:hip_translateX.output" "|b:rig|b:hip.translateX" "" 3 "b:lifted_translateX.output" "|b:rig|b:lifted.translateX"
		"" 3 "b:held_translateX.output" "|b:rig|b:held.translateX" "" 3 "b:muted_translateX.output" "|b:rig|b:muted.translateX"
		"" 5 3 "bRN" "b:hip_translateX.message" "bRN.placeHolderList[1]" "" 5 3 "bRN" "|b:rig|b:hip.translateX"
		"bRN.placeHolderList[2]" "" 5 3 "bRN" "b:lifted_translateX.message" "bRN.placeHolderList[3]" "" 5 3
		"bRN" "|b:rig|b:lifted.translateX" "bRN.placeHolderList[4]" "" 5 3 "bRN" "b:held_translateX.message"
		"bRN.placeHolderList[5]" "" 5 3 "bRN" "|b:rig|b:held.translateX" "bRN.placeHolderList[6]" "" 5 3 "bRN"
		"b:muted_translateX.message" "bRN.placeHolderList[7]" "" 5 3 "bRN" "|b:rig|b:muted.translateX" "bRN.placeHolderList[8]"
		"" 5 4 "bRN" "|b:rig|b:hip.translateX" "bRN.placeHolderList[9]" "";
createNode network -n "Duet_clip";
	addAttr -ci true -sn "sinewClipName" -ln "sinewClipName" -dt "string";
	addAttr -ci true -sn "sinewClipStart" -ln "sinewClipStart" -at "time";
	addAttr -ci true -sn "sinewClipEnd" -ln "sinewClipEnd" -at "time";
	addAttr -ci true -h true -sn "sinewClipActive" -ln "sinewClipActive" -at "bool";
	addAttr -ci true -h true -m -sn "sinewClipCurves" -ln "sinewClipCurves" -at "message";
	addAttr -ci true -h true -m -sn "sinewClipTargets" -ln "sinewClipTargets" -at "message";
	setAttr ".sinewClipName" -type "string" "Duet";
	setAttr ".sinewClipStart" 1;
	setAttr ".sinewClipEnd" 11;
	setAttr ".sinewClipActive" yes;
createNode animCurveTL -n "hip_translateX";
	setAttr ".tan" 18;
	setAttr ".wgt" no;
	setAttr ".ktv[0]" 1 41;
createNode animCurveTL -n "hip_translateX1";
	setAttr ".tan" 18;
	setAttr ".wgt" no;
	setAttr ".ktv[0]" 1 42;
createNode script -n "sceneConfigurationScriptNode";
	setAttr ".b" -type "string" "playbackOptions -min 1 -max 11 -ast 1 -aet 11 ";
	setAttr ".st" 6;
select -ne :time1;
	setAttr ".o" 1;
	setAttr ".unw" 1;
connectAttr "aRN.phl[1]" "aRN.phl[2]";
connectAttr "aRN.phl[3]" "aRN.phl[4]";
connectAttr "aRN.phl[5]" "aRN.phl[6]";
connectAttr "aRN.phl[7]" "aRN.phl[8]";
connectAttr "aRN.phl[9]" "aRN.phl[10]";
connectAttr "aRN.phl[11]" "aRN.phl[12]";
connectAttr "aRN.phl[13]" "aRN.phl[14]";
connectAttr "aRN.phl[15]" "aRN.phl[16]";
connectAttr "bRN.phl[1]" "aRN.phl[17]";
connectAttr "bRN.phl[2]" "aRN.phl[18]";
connectAttr "bRN.phl[3]" "aRN.phl[19]";
connectAttr "bRN.phl[4]" "aRN.phl[20]";
connectAttr "bRN.phl[5]" "aRN.phl[21]";
connectAttr "bRN.phl[6]" "aRN.phl[22]";
connectAttr "bRN.phl[7]" "aRN.phl[23]";
connectAttr "bRN.phl[8]" "aRN.phl[24]";
connectAttr "aRN.phl[25]" "aRN.phl[26]";
connectAttr "aRN.phl[27]" "aRN.phl[28]";
connectAttr "aRN.phl[29]" "aRN.phl[30]";
connectAttr "aRN.phl[31]" "aRN.phl[32]";
connectAttr "aRN.phl[33]" "aRN.phl[34]";
connectAttr "aRN.phl[35]" "aRN.phl[36]";
connectAttr "aRN.phl[37]" "aRN.phl[38]";
connectAttr "aRN.phl[39]" "aRN.phl[40]";
connectAttr "aRN.phl[41]" "aRN.phl[42]";
connectAttr "aRN.phl[43]" "aRN.phl[44]";
connectAttr "hip_translateX.o" "aRN.phl[45]";
connectAttr "hip_translateX1.o" "bRN.phl[9]";
// End of format-1-duet.ma
