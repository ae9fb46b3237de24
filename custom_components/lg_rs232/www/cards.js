var zr=Object.defineProperty;var qr=Object.getOwnPropertyDescriptor;var p=(r,t,e)=>()=>{if(e)throw e[0];try{return r&&(t=r(r=0)),t}catch(s){throw e=[s],s}};var D=(r,t,e,s)=>{for(var n=s>1?void 0:s?qr(t,e):t,i=r.length-1,o;i>=0;i--)(o=r[i])&&(n=(s?o(t,e,n):o(n))||n);return s&&n&&zr(t,e,n),n};var _t,$t,Jt,_e,nt,$e,S,xe,Zt,Qt=p(()=>{_t=globalThis,$t=_t.ShadowRoot&&(_t.ShadyCSS===void 0||_t.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Jt=Symbol(),_e=new WeakMap,nt=class{constructor(t,e,s){if(this._$cssResult$=!0,s!==Jt)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e}get styleSheet(){let t=this.o,e=this.t;if($t&&t===void 0){let s=e!==void 0&&e.length===1;s&&(t=_e.get(e)),t===void 0&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),s&&_e.set(e,t))}return t}toString(){return this.cssText}},$e=r=>new nt(typeof r=="string"?r:r+"",void 0,Jt),S=(r,...t)=>{let e=r.length===1?r[0]:t.reduce((s,n,i)=>s+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(n)+r[i+1],r[0]);return new nt(e,r,Jt)},xe=(r,t)=>{if($t)r.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let e of t){let s=document.createElement("style"),n=_t.litNonce;n!==void 0&&s.setAttribute("nonce",n),s.textContent=e.cssText,r.appendChild(s)}},Zt=$t?r=>r:r=>r instanceof CSSStyleSheet?(t=>{let e="";for(let s of t.cssRules)e+=s.cssText;return $e(e)})(r):r});var Kr,Wr,Vr,Fr,Gr,Yr,xt,we,Jr,Zr,it,ot,wt,Se,T,at=p(()=>{Qt();Qt();({is:Kr,defineProperty:Wr,getOwnPropertyDescriptor:Vr,getOwnPropertyNames:Fr,getOwnPropertySymbols:Gr,getPrototypeOf:Yr}=Object),xt=globalThis,we=xt.trustedTypes,Jr=we?we.emptyScript:"",Zr=xt.reactiveElementPolyfillSupport,it=(r,t)=>r,ot={toAttribute(r,t){switch(t){case Boolean:r=r?Jr:null;break;case Object:case Array:r=r==null?r:JSON.stringify(r)}return r},fromAttribute(r,t){let e=r;switch(t){case Boolean:e=r!==null;break;case Number:e=r===null?null:Number(r);break;case Object:case Array:try{e=JSON.parse(r)}catch{e=null}}return e}},wt=(r,t)=>!Kr(r,t),Se={attribute:!0,type:String,converter:ot,reflect:!1,useDefault:!1,hasChanged:wt};Symbol.metadata??=Symbol("metadata"),xt.litPropertyMetadata??=new WeakMap;T=class extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,e=Se){if(e.state&&(e.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(t)&&((e=Object.create(e)).wrapped=!0),this.elementProperties.set(t,e),!e.noAccessor){let s=Symbol(),n=this.getPropertyDescriptor(t,s,e);n!==void 0&&Wr(this.prototype,t,n)}}static getPropertyDescriptor(t,e,s){let{get:n,set:i}=Vr(this.prototype,t)??{get(){return this[e]},set(o){this[e]=o}};return{get:n,set(o){let l=n?.call(this);i?.call(this,o),this.requestUpdate(t,l,s)},configurable:!0,enumerable:!0}}static getPropertyOptions(t){return this.elementProperties.get(t)??Se}static _$Ei(){if(this.hasOwnProperty(it("elementProperties")))return;let t=Yr(this);t.finalize(),t.l!==void 0&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties)}static finalize(){if(this.hasOwnProperty(it("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(it("properties"))){let e=this.properties,s=[...Fr(e),...Gr(e)];for(let n of s)this.createProperty(n,e[n])}let t=this[Symbol.metadata];if(t!==null){let e=litPropertyMetadata.get(t);if(e!==void 0)for(let[s,n]of e)this.elementProperties.set(s,n)}this._$Eh=new Map;for(let[e,s]of this.elementProperties){let n=this._$Eu(e,s);n!==void 0&&this._$Eh.set(n,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(t){let e=[];if(Array.isArray(t)){let s=new Set(t.flat(1/0).reverse());for(let n of s)e.unshift(Zt(n))}else t!==void 0&&e.push(Zt(t));return e}static _$Eu(t,e){let s=e.attribute;return s===!1?void 0:typeof s=="string"?s:typeof t=="string"?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this))}addController(t){(this._$EO??=new Set).add(t),this.renderRoot!==void 0&&this.isConnected&&t.hostConnected?.()}removeController(t){this._$EO?.delete(t)}_$E_(){let t=new Map,e=this.constructor.elementProperties;for(let s of e.keys())this.hasOwnProperty(s)&&(t.set(s,this[s]),delete this[s]);t.size>0&&(this._$Ep=t)}createRenderRoot(){let t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return xe(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(t=>t.hostConnected?.())}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.())}attributeChangedCallback(t,e,s){this._$AK(t,s)}_$ET(t,e){let s=this.constructor.elementProperties.get(t),n=this.constructor._$Eu(t,s);if(n!==void 0&&s.reflect===!0){let i=(s.converter?.toAttribute!==void 0?s.converter:ot).toAttribute(e,s.type);this._$Em=t,i==null?this.removeAttribute(n):this.setAttribute(n,i),this._$Em=null}}_$AK(t,e){let s=this.constructor,n=s._$Eh.get(t);if(n!==void 0&&this._$Em!==n){let i=s.getPropertyOptions(n),o=typeof i.converter=="function"?{fromAttribute:i.converter}:i.converter?.fromAttribute!==void 0?i.converter:ot;this._$Em=n;let l=o.fromAttribute(e,i.type);this[n]=l??this._$Ej?.get(n)??l,this._$Em=null}}requestUpdate(t,e,s,n=!1,i){if(t!==void 0){let o=this.constructor;if(n===!1&&(i=this[t]),s??=o.getPropertyOptions(t),!((s.hasChanged??wt)(i,e)||s.useDefault&&s.reflect&&i===this._$Ej?.get(t)&&!this.hasAttribute(o._$Eu(t,s))))return;this.C(t,e,s)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(t,e,{useDefault:s,reflect:n,wrapped:i},o){s&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,o??e??this[t]),i!==!0||o!==void 0)||(this._$AL.has(t)||(this.hasUpdated||s||(e=void 0),this._$AL.set(t,e)),n===!0&&this._$Em!==t&&(this._$Eq??=new Set).add(t))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let t=this.scheduleUpdate();return t!=null&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[n,i]of this._$Ep)this[n]=i;this._$Ep=void 0}let s=this.constructor.elementProperties;if(s.size>0)for(let[n,i]of s){let{wrapped:o}=i,l=this[n];o!==!0||this._$AL.has(n)||l===void 0||this.C(n,void 0,i,l)}}let t=!1,e=this._$AL;try{t=this.shouldUpdate(e),t?(this.willUpdate(e),this._$EO?.forEach(s=>s.hostUpdate?.()),this.update(e)):this._$EM()}catch(s){throw t=!1,this._$EM(),s}t&&this._$AE(e)}willUpdate(t){}_$AE(t){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(t)),this.updated(t)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return!0}update(t){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(t){}firstUpdated(t){}};T.elementStyles=[],T.shadowRootOptions={mode:"open"},T[it("elementProperties")]=new Map,T[it("finalized")]=new Map,Zr?.({ReactiveElement:T}),(xt.reactiveElementVersions??=[]).push("2.1.2")});function He(r,t){if(!se(r)||!r.hasOwnProperty("raw"))throw Error("invalid template strings array");return Ee!==void 0?Ee.createHTML(t):t}function q(r,t,e=r,s){if(t===b)return t;let n=s!==void 0?e._$Co?.[s]:e._$Cl,i=dt(t)?void 0:t._$litDirective$;return n?.constructor!==i&&(n?._$AO?.(!1),i===void 0?n=void 0:(n=new i(r),n._$AT(r,e,s)),s!==void 0?(e._$Co??=[])[s]=n:e._$Cl=n),n!==void 0&&(t=q(r,n._$AS(r,t.values),n,s)),t}var te,Ae,St,Ee,ee,R,re,Qr,z,ct,dt,se,Oe,Xt,lt,Pe,Te,j,Re,ke,Me,ne,f,Ds,js,b,u,Ce,B,Le,pt,At,G,K,Et,Pt,Tt,Rt,Ne,Xr,Ue,L=p(()=>{te=globalThis,Ae=r=>r,St=te.trustedTypes,Ee=St?St.createPolicy("lit-html",{createHTML:r=>r}):void 0,ee="$lit$",R=`lit$${Math.random().toFixed(9).slice(2)}$`,re="?"+R,Qr=`<${re}>`,z=document,ct=()=>z.createComment(""),dt=r=>r===null||typeof r!="object"&&typeof r!="function",se=Array.isArray,Oe=r=>se(r)||typeof r?.[Symbol.iterator]=="function",Xt=`[ 	
\f\r]`,lt=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Pe=/-->/g,Te=/>/g,j=RegExp(`>|${Xt}(?:([^\\s"'>=/]+)(${Xt}*=${Xt}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Re=/'/g,ke=/"/g,Me=/^(?:script|style|textarea|title)$/i,ne=r=>(t,...e)=>({_$litType$:r,strings:t,values:e}),f=ne(1),Ds=ne(2),js=ne(3),b=Symbol.for("lit-noChange"),u=Symbol.for("lit-nothing"),Ce=new WeakMap,B=z.createTreeWalker(z,129);Le=(r,t)=>{let e=r.length-1,s=[],n,i=t===2?"<svg>":t===3?"<math>":"",o=lt;for(let l=0;l<e;l++){let a=r[l],c,d,h=-1,v=0;for(;v<a.length&&(o.lastIndex=v,d=o.exec(a),d!==null);)v=o.lastIndex,o===lt?d[1]==="!--"?o=Pe:d[1]!==void 0?o=Te:d[2]!==void 0?(Me.test(d[2])&&(n=RegExp("</"+d[2],"g")),o=j):d[3]!==void 0&&(o=j):o===j?d[0]===">"?(o=n??lt,h=-1):d[1]===void 0?h=-2:(h=o.lastIndex-d[2].length,c=d[1],o=d[3]===void 0?j:d[3]==='"'?ke:Re):o===ke||o===Re?o=j:o===Pe||o===Te?o=lt:(o=j,n=void 0);let _=o===j&&r[l+1].startsWith("/>")?" ":"";i+=o===lt?a+Qr:h>=0?(s.push(c),a.slice(0,h)+ee+a.slice(h)+R+_):a+R+(h===-2?l:_)}return[He(r,i+(r[e]||"<?>")+(t===2?"</svg>":t===3?"</math>":"")),s]},pt=class r{constructor({strings:t,_$litType$:e},s){let n;this.parts=[];let i=0,o=0,l=t.length-1,a=this.parts,[c,d]=Le(t,e);if(this.el=r.createElement(c,s),B.currentNode=this.el.content,e===2||e===3){let h=this.el.content.firstChild;h.replaceWith(...h.childNodes)}for(;(n=B.nextNode())!==null&&a.length<l;){if(n.nodeType===1){if(n.hasAttributes())for(let h of n.getAttributeNames())if(h.endsWith(ee)){let v=d[o++],_=n.getAttribute(h).split(R),F=/([.?@])?(.*)/.exec(v);a.push({type:1,index:i,name:F[2],strings:_,ctor:F[1]==="."?Et:F[1]==="?"?Pt:F[1]==="@"?Tt:K}),n.removeAttribute(h)}else h.startsWith(R)&&(a.push({type:6,index:i}),n.removeAttribute(h));if(Me.test(n.tagName)){let h=n.textContent.split(R),v=h.length-1;if(v>0){n.textContent=St?St.emptyScript:"";for(let _=0;_<v;_++)n.append(h[_],ct()),B.nextNode(),a.push({type:2,index:++i});n.append(h[v],ct())}}}else if(n.nodeType===8)if(n.data===re)a.push({type:2,index:i});else{let h=-1;for(;(h=n.data.indexOf(R,h+1))!==-1;)a.push({type:7,index:i}),h+=R.length-1}i++}}static createElement(t,e){let s=z.createElement("template");return s.innerHTML=t,s}};At=class{constructor(t,e){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=e}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){let{el:{content:e},parts:s}=this._$AD,n=(t?.creationScope??z).importNode(e,!0);B.currentNode=n;let i=B.nextNode(),o=0,l=0,a=s[0];for(;a!==void 0;){if(o===a.index){let c;a.type===2?c=new G(i,i.nextSibling,this,t):a.type===1?c=new a.ctor(i,a.name,a.strings,this,t):a.type===6&&(c=new Rt(i,this,t)),this._$AV.push(c),a=s[++l]}o!==a?.index&&(i=B.nextNode(),o++)}return B.currentNode=z,n}p(t){let e=0;for(let s of this._$AV)s!==void 0&&(s.strings!==void 0?(s._$AI(t,s,e),e+=s.strings.length-2):s._$AI(t[e])),e++}},G=class r{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,e,s,n){this.type=2,this._$AH=u,this._$AN=void 0,this._$AA=t,this._$AB=e,this._$AM=s,this.options=n,this._$Cv=n?.isConnected??!0}get parentNode(){let t=this._$AA.parentNode,e=this._$AM;return e!==void 0&&t?.nodeType===11&&(t=e.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,e=this){t=q(this,t,e),dt(t)?t===u||t==null||t===""?(this._$AH!==u&&this._$AR(),this._$AH=u):t!==this._$AH&&t!==b&&this._(t):t._$litType$!==void 0?this.$(t):t.nodeType!==void 0?this.T(t):Oe(t)?this.k(t):this._(t)}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t))}_(t){this._$AH!==u&&dt(this._$AH)?this._$AA.nextSibling.data=t:this.T(z.createTextNode(t)),this._$AH=t}$(t){let{values:e,_$litType$:s}=t,n=typeof s=="number"?this._$AC(t):(s.el===void 0&&(s.el=pt.createElement(He(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===n)this._$AH.p(e);else{let i=new At(n,this),o=i.u(this.options);i.p(e),this.T(o),this._$AH=i}}_$AC(t){let e=Ce.get(t.strings);return e===void 0&&Ce.set(t.strings,e=new pt(t)),e}k(t){se(this._$AH)||(this._$AH=[],this._$AR());let e=this._$AH,s,n=0;for(let i of t)n===e.length?e.push(s=new r(this.O(ct()),this.O(ct()),this,this.options)):s=e[n],s._$AI(i),n++;n<e.length&&(this._$AR(s&&s._$AB.nextSibling,n),e.length=n)}_$AR(t=this._$AA.nextSibling,e){for(this._$AP?.(!1,!0,e);t!==this._$AB;){let s=Ae(t).nextSibling;Ae(t).remove(),t=s}}setConnected(t){this._$AM===void 0&&(this._$Cv=t,this._$AP?.(t))}},K=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,e,s,n,i){this.type=1,this._$AH=u,this._$AN=void 0,this.element=t,this.name=e,this._$AM=n,this.options=i,s.length>2||s[0]!==""||s[1]!==""?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=u}_$AI(t,e=this,s,n){let i=this.strings,o=!1;if(i===void 0)t=q(this,t,e,0),o=!dt(t)||t!==this._$AH&&t!==b,o&&(this._$AH=t);else{let l=t,a,c;for(t=i[0],a=0;a<i.length-1;a++)c=q(this,l[s+a],e,a),c===b&&(c=this._$AH[a]),o||=!dt(c)||c!==this._$AH[a],c===u?t=u:t!==u&&(t+=(c??"")+i[a+1]),this._$AH[a]=c}o&&!n&&this.j(t)}j(t){t===u?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"")}},Et=class extends K{constructor(){super(...arguments),this.type=3}j(t){this.element[this.name]=t===u?void 0:t}},Pt=class extends K{constructor(){super(...arguments),this.type=4}j(t){this.element.toggleAttribute(this.name,!!t&&t!==u)}},Tt=class extends K{constructor(t,e,s,n,i){super(t,e,s,n,i),this.type=5}_$AI(t,e=this){if((t=q(this,t,e,0)??u)===b)return;let s=this._$AH,n=t===u&&s!==u||t.capture!==s.capture||t.once!==s.once||t.passive!==s.passive,i=t!==u&&(s===u||n);n&&this.element.removeEventListener(this.name,this,s),i&&this.element.addEventListener(this.name,this,t),this._$AH=t}handleEvent(t){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t)}},Rt=class{constructor(t,e,s){this.element=t,this.type=6,this._$AN=void 0,this._$AM=e,this.options=s}get _$AU(){return this._$AM._$AU}_$AI(t){q(this,t)}},Ne={M:ee,P:R,A:re,C:1,L:Le,R:At,D:Oe,V:q,I:G,H:K,N:Pt,U:Tt,B:Et,F:Rt},Xr=te.litHtmlPolyfillSupport;Xr?.(pt,G),(te.litHtmlVersions??=[]).push("3.3.3");Ue=(r,t,e)=>{let s=e?.renderBefore??t,n=s._$litPart$;if(n===void 0){let i=e?.renderBefore??null;s._$litPart$=n=new G(t.insertBefore(ct(),i),i,void 0,e??{})}return n._$AI(r),n}});var ie,A,ts,Ie=p(()=>{at();at();L();L();ie=globalThis,A=class extends T{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){let e=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=Ue(e,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return b}};A._$litElement$=!0,A.finalized=!0,ie.litElementHydrateSupport?.({LitElement:A});ts=ie.litElementPolyfillSupport;ts?.({LitElement:A});(ie.litElementVersions??=[]).push("4.2.2")});var De=p(()=>{});var E=p(()=>{at();L();Ie();De()});var je=p(()=>{});function Y(r){return(t,e)=>typeof e=="object"?rs(r,t,e):((s,n,i)=>{let o=n.hasOwnProperty(i);return n.constructor.createProperty(i,s),o?Object.getOwnPropertyDescriptor(n,i):void 0})(r,t,e)}var es,rs,oe=p(()=>{at();es={attribute:!0,type:String,converter:ot,reflect:!1,hasChanged:wt},rs=(r=es,t,e)=>{let{kind:s,metadata:n}=e,i=globalThis.litPropertyMetadata.get(n);if(i===void 0&&globalThis.litPropertyMetadata.set(n,i=new Map),s==="setter"&&((r=Object.create(r)).wrapped=!0),i.set(e.name,r),s==="accessor"){let{name:o}=e;return{set(l){let a=t.get.call(this);t.set.call(this,l),this.requestUpdate(o,a,r,!0,l)},init(l){return l!==void 0&&this.C(o,void 0,r,l),l}}}if(s==="setter"){let{name:o}=e;return function(l){let a=this[o];t.call(this,l),this.requestUpdate(o,a,r,!0,l)}}throw Error("Unsupported decorator location: "+s)}});function ut(r){return Y({...r,state:!0,attribute:!1})}var Be=p(()=>{oe();});var ze=p(()=>{});var J=p(()=>{});var qe=p(()=>{J();});var Ke=p(()=>{J();});var We=p(()=>{J();});var Ve=p(()=>{J();});var Fe=p(()=>{J();});var ae=p(()=>{je();oe();Be();ze();qe();Ke();We();Ve();Fe()});function mt(){return document.querySelector("home-assistant")?.hass}function g(r){return r.attributes.friendly_name??r.entity_id}function k(r){return r!==void 0&&r.state!=="unavailable"}function Z(r){let t=Number.parseFloat(r?.state??"");return Number.isFinite(t)?t:void 0}function Q(r,t){r.dispatchEvent(new CustomEvent("hass-more-info",{bubbles:!0,composed:!0,detail:{entityId:t}}))}var y,$=p(()=>{"use strict";y="lg_rs232"});function Ye({entities:r}){let t=Ge.get(r);if(!t){t=new Map;for(let e of Object.values(r))e.platform===y&&t.set(e.device_id,[...t.get(e.device_id)??[],e]);Ge.set(r,t)}return t}function ht(r,t){let e=r.entities[t];return e?.platform===y&&t.startsWith("media_player.")?e.translation_key:void 0}function x(r,t){return[...Ye(r).values()].flat().filter(e=>ht(r,e.entity_id)===t).flatMap(e=>r.states[e.entity_id]??[])}function W(r,t){let{compare:e}=new Intl.Collator(r.language,{numeric:!0});return[...t].sort((s,n)=>e(g(s),g(n)))}function V(r,t){return Ye(r).get(r.entities[t]?.device_id)??[]}function P(r,t,e){let s=V(r,t).find(n=>n.translation_key===e);return s&&r.states[s.entity_id]}function Je(r,t){let e=r.entities[t];return e?.area_id??r.devices[e?.device_id??""]?.area_id??void 0}function X(r,t){return(t.attributes.panels??[]).flatMap(e=>r.states[e??""]??[])}var Ge,C=p(()=>{"use strict";$();Ge=new WeakMap});async function ss(r){return await r.loadBackendTranslation("selector",y),r.loadBackendTranslation("common",y)}function N(r){let{language:t}=r,e=le.get(t)??ss(r).catch(()=>(le.delete(t),r.localize));return le.set(t,e),e}function m(r,t,e){return r.localize(`component.${y}.common.${t}`,e)}function Ct(r,t){return r.localize(`component.${y}.selector.key.options.${t}`)||t}function Ot(r,t){return t.attributes.starting_up?m(r,"starting_up"):r.formatEntityState(t)}function ft(...r){return r.filter(Boolean).join(" \xB7 ")}var le,w=p(()=>{"use strict";$();le=new Map});function Ht(r,t){return t.map(e=>m(r,`problem_${e}`)).join(", ")}function Lt(r,t){return P(r,t.entity_id,"problem")?.attributes.problems??{}}function Ze(r,t){if(t.state==="unavailable")return["unavailable"];if(t.attributes.missing)return["silent"];if(t.state!=="on"||t.attributes.starting_up)return[];let s=V(r,t.entity_id).some(({entity_id:n})=>{let i=r.states[n];return i?.attributes.device_class==="problem"&&i.state==="on"})?["fault"]:[];return P(r,t.entity_id,"signal")?.state==="off"&&s.push("no_signal"),s}var Mt,gt=p(()=>{"use strict";C();w();Mt={unavailable:"mdi:lan-disconnect",silent:"mdi:help-circle",dark:"mdi:monitor-off",no_signal:"mdi:video-input-hdmi",wrong_layout:"mdi:view-grid-plus",fault:"mdi:alert",too_hot:"mdi:thermometer-alert"}});function Nt(r,t,e){let s=i=>Q(i.target,t.entity_id),n=Mt[e[0]??"fault"];return f`
    <button class="title" @click=${s}>
      ${Ut(n,g(t),Ht(r,e))}
    </button>
  `}function Ut(r,t,e){return f`
    <span class="badge"><ha-icon icon=${r}></ha-icon></span>
    <span class="lines">
      <span class="primary">${t}</span>
      <span class="secondary">${e}</span>
    </span>
  `}function It(r,t){if(!t.length)return u;let e=f`
    <details>
      <summary>${m(r,"show_all",{count:t.length})}</summary>
      <div class="rows">${t.slice(ce)}</div>
    </details>
  `;return f`
    <div class="problems" role="group" aria-label=${m(r,"needs_attention")}>
      <div class="rows">${t.slice(0,ce)}</div>
      ${t.length>ce?e:u}
    </div>
  `}var ce,Dt,de=p(()=>{"use strict";E();$();gt();w();ce=3;Dt=S`
  .problems .rows {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
    gap: 8px;
  }
  .problems .badge {
    color: var(--error-color);
  }
  .problems summary {
    margin-top: 4px;
    padding: 8px 12px;
    color: var(--secondary-text-color);
  }
`});var tt,jt=p(()=>{"use strict";E();tt=S`
  :host {
    --active: var(--state-media_player-active-color, var(--primary-color));
    --active-fill: color-mix(in srgb, var(--active) 20%, transparent);
    --fill: color-mix(in srgb, var(--disabled-color) 20%, transparent);
    --radius: var(--ha-border-radius-lg, 12px);
    --small: var(--ha-font-size-s, 12px);
    --mdc-icon-size: 22px;
    display: block;
  }
  * {
    box-sizing: border-box;
  }
  ha-card {
    display: flex;
    flex-direction: column;
    gap: 12px;
    height: 100%;
    padding: 12px;
  }
  ha-icon {
    display: flex;
    flex: none;
    pointer-events: none;
  }
  button,
  select,
  summary {
    padding: 0;
    border: none;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
    -webkit-user-select: none;
    user-select: none;
  }
  :focus-visible {
    outline: 2px solid var(--primary-text-color);
    outline-offset: -2px;
  }
  :disabled {
    color: var(--disabled-text-color);
    cursor: not-allowed;
  }

  header,
  .title,
  .message {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  .title {
    flex: 1;
    min-width: 0;
    color: inherit;
    text-align: start;
    text-decoration: none;
  }
  .badge {
    padding: 7px;
    border-radius: 50%;
    background: color-mix(in srgb, currentColor 20%, transparent);
    color: var(--state-inactive-color);
  }
  .badge.active {
    color: var(--active);
  }
  .lines {
    display: grid;
    line-height: 1.4;
  }
  .primary,
  .secondary {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .primary {
    font-weight: 500;
  }
  .secondary {
    font-size: var(--small);
  }
  .message {
    overflow-wrap: anywhere;
  }
  .message ha-icon {
    color: var(--warning-color);
  }

  .control {
    min-width: 44px;
    min-height: 44px;
    background-color: var(--fill);
    transition: background-color 120ms;
    touch-action: manipulation;
  }
  button.control {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 8px;
  }
  .control[aria-pressed="true"] {
    background-color: var(--active-fill);
    color: var(--active);
  }
  @media (hover: hover) {
    .control:enabled:hover {
      background-color: color-mix(in srgb, currentColor 14%, transparent);
    }
  }
  .control:enabled:active {
    background-color: color-mix(in srgb, var(--active) 35%, transparent);
  }
  .power {
    border-radius: 50%;
  }

  .menu {
    position: relative;
    display: grid;
    align-items: center;
  }
  .menu select {
    width: 100%;
    padding-inline: 44px 36px;
    appearance: none;
    text-overflow: ellipsis;
  }
  .menu option {
    background: var(--card-background-color);
    color: var(--primary-text-color);
  }
  .menu ha-icon {
    position: absolute;
    inset-inline-start: 12px;
  }
  .menu ha-icon:last-child {
    inset-inline: auto 10px;
  }
  .menu :disabled ~ ha-icon {
    color: var(--disabled-text-color);
  }

  @media (prefers-reduced-motion: no-preference) {
    .busy > ha-icon:first-of-type {
      animation: pulse 0.7s infinite alternate;
    }
  }
  @keyframes pulse {
    to {
      opacity: 0.25;
    }
  }
  @media (forced-colors: active) {
    .control {
      border: 1px solid;
    }
  }
`});var et,Qe=p(()=>{"use strict";E();ae();$();de();gt();C();jt();w();et=class extends A{constructor(){super(...arguments);this.repairs=[]}static{this.styles=[tt,Dt,S`
      .fine .badge {
        color: var(--success-color);
      }
    `]}setConfig(){}getGridOptions(){return{columns:"full",rows:"auto"}}connectedCallback(){super.connectedCallback(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.subscription?.then(e=>e()).catch(()=>{}),this.subscription=void 0}shouldUpdate(){return this.hass!==void 0}updated(){let{hass:e}=this;if(N(e),this.isConnected&&e.user?.is_admin&&!this.subscription){let s="repairs_issue_registry_updated";this.subscription=e.connection.subscribeEvents(()=>this.readRepairs(),s),this.readRepairs()}}render(){let{hass:e}=this,s=[...this.repairs.map(i=>this.repairRow(i)),...this.displayRows()],n=f`
      <div class="title fine">${Ut("mdi:check",m(e,"no_problems"),"")}</div>
    `;return f`<ha-card>${s.length?It(e,s):n}</ha-card>`}async readRepairs(){let{hass:e}=this,[{issues:s}]=await Promise.all([e.callWS({type:"repairs/list_issues"}),e.loadBackendTranslation("issues",y)]);this.repairs=s.filter(n=>n.domain===y&&!n.ignored)}repairRow({translation_key:e,translation_placeholders:s}){let n=`component.${y}.issues.${e}.title`,i=this.hass.localize(n,s??{});return f`
      <a class="title" href="/config/repairs" title=${i}>
        ${Ut("mdi:wrench",i,m(this.hass,"open_repairs"))}
      </a>
    `}displayRows(){let{hass:e}=this,s=x(e,"wall").map(o=>Lt(e,o)),n=new Map(x(e,"display").map(o=>{let l=s.flatMap(c=>c[o.entity_id]??[]),a=Ze(e,o);return[o,[...new Set([...a,...l])]]})),i=[...n.keys()].filter(o=>n.get(o)?.length);return W(e,i).map(o=>Nt(e,o,n.get(o)??[]))}};D([Y({attribute:!1})],et.prototype,"hass",2),D([ut()],et.prototype,"repairs",2)});function Xe(r){let t=W(r,x(r,"wall")),e=W(r,x(r,"display")),s=new Set(t.flatMap(d=>X(r,d))),n=e.filter(d=>!s.has(d)&&!r.entities[d.entity_id]?.hidden),i=(d,h,v)=>({id:`area.${d??""}`,name:h,icon:v??"mdi:television",displays:n.filter(_=>Je(r,_.entity_id)===d)}),o=Object.values(r.areas).map(d=>i(d.area_id,d.name,d.icon)),l=!t.length&&!o.some(d=>d.displays.length),a=i(void 0,m(r,l?"displays":"other_displays"),null),c=[...o,a].filter(d=>d.displays.length);return{walls:t,displays:e,singles:n,areas:c}}function rt(r,t){return t.flatMap(e=>{let s=P(r,e.entity_id,"timers");return s?.attributes.start_time?s.entity_id:[]})}var pe=p(()=>{"use strict";C();w()});function O(r,t=1){return{type:"grid",cards:r,...t>1&&{column_span:t}}}function yt(r){return r.replace(".","-")}function rr(r){return{action:"navigate",navigation_path:yt(r)}}function U(r,t,e){return{type:"heading",heading:r,icon:t,tap_action:e&&rr(e)}}function sr(r){return{type:"custom:lg-rs232-remote",entity:r.entity_id}}function nr(r){return{type:"tile",entity:r.entity_id,state_content:["state","source"],tap_action:rr(r.entity_id),icon_tap_action:{action:"toggle"}}}function ue(r){return O(r.map(nr),er)}function ir(r){return O([{type:"custom:lg-rs232-attention"}],r)}function or(r,t){let{entity_id:e,attributes:s}=t,n=Math.min(Math.ceil((s.columns??1)/as),er),i=U(m(r,"video_wall"),"mdi:view-grid",e);return O([i,{type:"custom:lg-rs232-wall",entity:e}],n)}function ar(r,t){return t.singles.length<=ns?t.areas.flatMap(({name:e,icon:s,displays:n})=>n.map(i=>O([U(e,s,i.entity_id),sr(i)]))):t.areas.map(({id:e,name:s,icon:n,displays:i})=>{let o=[U(s,n,e),...i.slice(0,tr).map(nr)];if(i.length>tr){let l=m(r,"show_all",{count:i.length});o.push({...U(l,"mdi:dots-horizontal",e),heading_style:"subtitle"})}return O(o)})}function lr(r,{walls:t,singles:e}){let s=[...t,...e].flatMap(a=>{let c=t.includes(a)?"hottest_panel":"temperature",d=P(r,a.entity_id,c);return d?{entity:d.entity_id,name:g(a)}:[]}),n=({entity:a})=>Z(r.states[a])??0,i=[...s].sort((a,c)=>n(c)-n(a)).slice(0,is),o=r.config.components.includes("history")?[{type:"trend-graph"}]:[],l=s.filter(a=>i.includes(a)).map(a=>({type:"tile",...a,features:o}));return l.length?[O([U(m(r,"temperatures"),"mdi:thermometer"),...l])]:[]}function cr(r,{walls:t,singles:e}){let s=t.flatMap(n=>rt(r,X(r,n)).slice(0,1));return dr(r,[...s,...rt(r,e)].slice(0,os))}function dr(r,t){if(!t.length)return[];let e={type:"calendar",initial_view:"listWeek",entities:t,grid_options:{rows:7}};return[O([U(m(r,"opening_hours"),"mdi:calendar-clock"),e])]}function pr(r,t){let e=`${g(t)} `,s=V(r,t.entity_id).filter(n=>!n.hidden&&!/^(media_player|remote|calendar)\./.test(n.entity_id)).flatMap(n=>r.states[n.entity_id]??[]).map(n=>({entity:n.entity_id,name:g(n).replace(e,"")}));return[O([U(m(r,"remote"),"mdi:remote-tv"),sr(t)]),O([U(m(r,"settings"),"mdi:tune"),{type:"entities",entities:s,show_header_toggle:!1}]),...dr(r,rt(r,[t]))]}var ns,tr,is,os,as,er,ur=p(()=>{"use strict";$();C();w();pe();ns=6,tr=12,is=6,os=4,as=4,er=3});function Bt(r,t,e){return{type:"sections",title:r,path:t,max_columns:me,sections:e}}function cs(r){let t={text:m(r,"add_display"),appearance:"filled",variant:"brand",tap_action:{action:"navigate",navigation_path:"/config/integrations/dashboard/add?domain=lg_rs232"}},e={type:"empty-state",content_only:!0,icon:"mdi:television",title:m(r,"no_displays"),content:m(r,"no_displays_description"),buttons:r.user?.is_admin?[t]:[]};return{type:"panel",title:m(r,"displays"),cards:[e]}}function ds(r,t){let e=[...t.walls.map(i=>or(r,i)),...ar(r,t),...lr(r,t),...cr(r,t)],s=Math.min(e.length,me),n=e.some(i=>i.column_span)?me:s;return Bt(m(r,"displays"),"overview",[ir(n),...e])}function ps(r,{displays:t,walls:e,areas:s}){return[...t.map(n=>Bt(g(n),yt(n.entity_id),pr(r,n))),...e.map(n=>Bt(g(n),yt(n.entity_id),[ue(X(r,n))])),...s.map(n=>Bt(n.name,yt(n.id),[ue(n.displays)]))].map(n=>({...n,subview:!0}))}function mr(r){let t=x(r,"display");return JSON.stringify([t.map(g),x(r,"wall").map(({attributes:e})=>[e.columns,e.panels]),rt(r,t)])}var me,zt,hr=p(()=>{"use strict";$();C();w();pe();ur();me=3;zt=class extends HTMLElement{static{this.noEditor=!0}static getCreateSuggestions(t){return{title:m(t,"dashboard"),icon:"mdi:television"}}static shouldRegenerate(t,e,s){return["entities","devices","areas","localize"].some(i=>e[i]!==s[i])||mr(e)!==mr(s)}static async generate(t,e){let s={...e,localize:await N(e)},n=Xe(s);return!n.displays.length&&!n.walls.length?{views:[cs(s)]}:{views:[ds(s,n),...ps(s,n)]}}}});var M,st,I,qt=p(()=>{M={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},st=r=>(...t)=>({_$litDirective$:r,values:t}),I=class{constructor(t){}get _$AU(){return this._$AM._$AU}_$AT(t,e,s){this._$Ct=t,this._$AM=e,this._$Ci=s}_$AS(t,e){return this.update(t,e)}update(t,e){return this.render(...e)}}});var ui,fr,us,gr,yr=p(()=>{L();({I:ui}=Ne),fr=r=>r.strings===void 0,us={},gr=(r,t=us)=>r._$AH=t});var vt,vr=p(()=>{L();qt();yr();vt=st(class extends I{constructor(r){if(super(r),r.type!==M.PROPERTY&&r.type!==M.ATTRIBUTE&&r.type!==M.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!fr(r))throw Error("`live` bindings can only contain a single expression")}render(r){return r}update(r,[t]){if(t===b||t===u)return t;let e=r.element,s=r.name;if(r.type===M.PROPERTY){if(t===e[s])return b}else if(r.type===M.BOOLEAN_ATTRIBUTE){if(!!t===e.hasAttribute(s))return b}else if(r.type===M.ATTRIBUTE&&e.getAttribute(s)===t+"")return b;return gr(r),t}})});var he=p(()=>{vr()});var H,fe=p(()=>{"use strict";E();ae();he();$();C();w();H=class extends A{constructor(){super(...arguments);this.config={};this.pending={}}static getStubConfig(e){return{entity:W(e,x(e,this.role))[0]?.entity_id??""}}static getConfigForm(){let e=mt();return{schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:y,domain:"media_player"},include_entities:e&&x(e,this.role).map(n=>n.entity_id)}}},{name:"name",selector:{text:{}}}]}}setConfig(e){this.config=e}get entityId(){return String(this.config.entity??"")}shownDevices(){return[this.entityId]}shouldUpdate(e){let{hass:s}=this;if(!s)return!1;N(s);let n=e.get("hass");if(!n||e.size>1)return!0;let i=o=>n.states[o]!==s.states[o];return n.entities!==s.entities||n.localize!==s.localize||n.formatEntityState!==s.formatEntityState||i(this.entityId)||this.shownDevices().some(o=>V(s,o).some(l=>i(l.entity_id)))}render(){let{hass:e,entityId:s}=this,{role:n}=this.constructor,i=e.states[s];return i&&ht(e,s)===n?f`<ha-card>${this.renderPlayer(i)}</ha-card>`:f`
      <ha-card>
        <div class="message" role="alert">
          <ha-icon icon="mdi:alert-outline"></ha-icon>
          <span>${s&&m(e,i?"entity_not_suitable":"entity_not_found",{entity:s})} ${m(e,`choose_${n}`)}</span>
        </div>
      </ha-card>
    `}call(e,s,n={}){let[i="",o=""]=e.split(".");return this.hass.callService(i,o,{entity_id:s,...n}).then(()=>!0,()=>!1)}setPending(e,s){this.pending={...this.pending,[e]:s}}async showUntilDone(e,s,n){this.setPending(e,s),await n,this.pending[e]===s&&this.setPending(e,void 0)}renderHeader(e,s){let{hass:n}=this,{source:i,starting_up:o}=e.attributes,l=e.state==="on"||o===!0,a=Ct(n,"power"),c=()=>{let d=l?"media_player.turn_off":"media_player.turn_on";this.showUntilDone("power",d,this.call(d,e.entity_id))};return f`
      <header>
        <button class="title" @click=${()=>Q(this,e.entity_id)}>
          <span class="badge ${l?"active":""}"><ha-icon icon=${s}></ha-icon></span>
          <span class="lines">
            <span class="primary">${this.config.name||g(e)}</span>
            <span class="secondary" aria-live="polite">
              ${ft(Ot(n,e),l&&!o&&i)}
            </span>
          </span>
        </button>
        <button
          class="control power ${o||this.pending.power?"busy":""}"
          aria-label=${a}
          title=${a}
          aria-pressed=${l}
          ?disabled=${!k(e)}
          @click=${c}
        >
          <ha-icon icon="mdi:power"></ha-icon>
        </button>
      </header>
    `}renderSources(e){let{source:s,source_list:n,starting_up:i}=e.attributes;return n?.length?this.renderMenu({label:this.hass.localize("ui.card.media_player.source"),icon:"mdi:import",value:s,options:n,disabled:!k(e)||e.state==="off"&&!i,choose:o=>this.call("media_player.select_source",e.entity_id,{source:o})}):u}renderMenu(e){let{label:s,options:n,format:i=String}=e,o=this.pending[s]??e.value,l=n.some(c=>c===o),a=c=>{let d=c.target.value;this.showUntilDone(s,d,e.choose(d))};return f`
      <div class="menu ${this.pending[s]?"busy":""}">
        <select
          class="control"
          aria-label=${s}
          title=${s}
          ?disabled=${e.disabled}
          @change=${a}
        >
          <option value="" disabled hidden .selected=${vt(!l)}>${s}</option>
          ${n.map(c=>f`
              <option value=${c} .selected=${vt(c===o)}>${i(c)}</option>
            `)}
        </select>
        <ha-icon icon=${e.icon}></ha-icon>
        <ha-icon icon="mdi:menu-down"></ha-icon>
      </div>
    `}};D([Y({attribute:!1})],H.prototype,"hass",2),D([ut()],H.prototype,"config",2),D([ut()],H.prototype,"pending",2)});var ms,hs,Kt,br=p(()=>{"use strict";ms=["Enter"," "],hs=["pointerup","pointercancel","keyup","blur","visibilitychange"],Kt=class{constructor(t){this.sentByPointer=!1;this.release=()=>this.current?.abort();t.addController(this)}hostDisconnected(){this.release()}handle(t,e){let s=t.currentTarget;if(!s.disabled)if(t.type==="click")(!this.sentByPointer||t.detail===0)&&e(),this.sentByPointer=!1;else if(t instanceof KeyboardEvent){if(!ms.includes(t.key))return;t.preventDefault(),t.repeat||this.repeat(s,e)}else t instanceof PointerEvent&&t.button===0&&(this.sentByPointer=!0,this.repeat(s,e))}async repeat(t,e){this.release();let s=new AbortController;this.current=s;let{signal:n}=s;for(let l of hs)window.addEventListener(l,this.release,{signal:n});t.addEventListener("focusout",this.release,{signal:n}),t.addEventListener("pointerleave",this.release,{signal:n});let i=performance.now()+15e3,o=450;for(;!n.aborted&&!t.disabled&&performance.now()<i;){let[l]=await Promise.all([e(),new Promise(a=>setTimeout(a,o))]);if(!l)break;o=150}s.abort()}}});function $r(r){return r.filter(t=>!ys.has(t))}var _r,Wt,ge,ye,fs,gs,ys,xr,wr=p(()=>{"use strict";_r=["up","left","right","down"],Wt=["up","left","ok","right","down"],ge=["home","menu","back","exit"],ye={digits:["1","2","3","4","5","6","7","8","9","dash","0"],channels:["channel_down","channel_up"],playback:["rewind","play","pause","stop","forward"],colors:["red","green","yellow","blue"]},fs=["power","power_on","power_off"],gs=["mute","volume_down","volume_up"],ys=new Set([fs,gs,Wt,ge,...Object.values(ye)].flat());xr={up:"mdi:chevron-up",down:"mdi:chevron-down",left:"mdi:chevron-left",right:"mdi:chevron-right",home:"mdi:home-outline",menu:"mdi:cog-outline",back:"mdi:arrow-u-left-top",exit:"mdi:close",mute:"mdi:volume-off",volume_down:"mdi:volume-minus",volume_up:"mdi:volume-plus",dash:"mdi:minus",rewind:"mdi:rewind",play:"mdi:play",pause:"mdi:pause",stop:"mdi:stop",forward:"mdi:fast-forward"}});var Sr,Ar=p(()=>{"use strict";E();Sr=S`
  .repeats {
    /* Or a finger that drifts would scroll the page, and end the hold. */
    touch-action: none;
    -webkit-touch-callout: none;
  }

  .navigation {
    display: grid;
    grid-template:
      "home pad menu" 1fr
      "back pad exit" 1fr / 44px minmax(0, 192px) 44px;
    justify-content: space-evenly;
    margin-block: 4px;
    direction: ltr;
  }
  .navigation > .control {
    height: 44px;
    border-radius: 50%;
  }
  [data-key="home"] { grid-area: home; }
  [data-key="menu"] { grid-area: menu; }
  [data-key="back"] { grid-area: back; align-self: end; }
  [data-key="exit"] { grid-area: exit; align-self: end; }

  .pad {
    --mdc-icon-size: 30px;
    display: grid;
    grid-area: pad;
    grid-template:
      ".    up   .    " 1fr
      "left ok   right" 1fr
      ".    down .    " 1fr / 1fr 1fr 1fr;
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--fill);
  }
  .pad .control {
    border-radius: 50%;
    background-color: transparent;
  }
  [data-key="up"] { grid-area: up; }
  [data-key="down"] { grid-area: down; }
  [data-key="left"] { grid-area: left; }
  [data-key="right"] { grid-area: right; }
  .pad [data-key="ok"] {
    grid-area: ok;
    background-color: var(--card-background-color);
    font-weight: 500;
  }

  .sound {
    display: flex;
    gap: 12px;
  }
  .sound > .control {
    flex: 1;
  }
  .rocker {
    display: grid;
    flex: 4;
    grid-template-columns: 1fr 48px 1fr;
    align-items: center;
    border-radius: var(--radius);
    background: var(--fill);
    font-weight: 500;
    text-align: center;
  }
  .rocker .control {
    background-color: transparent;
  }

  summary {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 4px;
    min-height: 40px;
    margin-block: -4px;
    color: var(--secondary-text-color);
  }
  summary::-webkit-details-marker {
    display: none;
  }
  [open] summary ha-icon {
    rotate: 180deg;
  }
  .keys {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 8px;
    margin-top: 12px;
  }
  .digits,
  .others {
    grid-auto-flow: row;
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
  .digits {
    font-weight: 500;
  }
  [data-key="0"] {
    grid-column: 2;
  }
  .others .control,
  .colors .control {
    padding: 4px;
    font-size: var(--small);
    line-height: 1.2;
    hyphens: auto;
    overflow-wrap: anywhere;
  }
  .colors .control {
    box-shadow: inset 0 -4px var(--key-color);
  }
  [data-key="red"] { --key-color: var(--red-color); }
  [data-key="green"] { --key-color: var(--green-color); }
  [data-key="yellow"] { --key-color: var(--yellow-color); }
  [data-key="blue"] { --key-color: var(--blue-color); }
`});function $s(r){r.repeat&&r.key==="Enter"&&r.preventDefault()}var vs,bs,_s,Vt,Er=p(()=>{"use strict";E();fe();$();jt();w();br();wr();Ar();vs=8,bs=1024,_s=[..._r,"volume_up","volume_down"];Vt=class extends H{constructor(){super(...arguments);this.hold=new Kt(this)}static{this.role="display"}static{this.styles=[tt,Sr]}getCardSize(){return 9}getGridOptions(){return{columns:12,rows:"auto",min_columns:9}}renderPlayer(e){return f`
      ${this.renderHeader(e,e.state==="on"?"mdi:television":"mdi:television-off")}
      ${this.renderPad(e)} ${this.renderSound(e)} ${this.renderSources(e)}
      ${this.renderFolded(e)}
    `}renderPad(e){return Wt.some(s=>this.pressFor(e,s))?f`
      <div class="navigation">
        <div class="pad" role="group" aria-label=${m(this.hass,"direction_pad")}>
          ${Wt.map(s=>this.renderKey(e,s))}
        </div>
        ${ge.map(s=>this.renderKey(e,s))}
      </div>
    `:u}renderSound(e){if(!this.pressFor(e,"volume_up"))return u;let{volume_level:s}=e.attributes,n=m(this.hass,"volume");return f`
      <div class="sound" role="group" aria-label=${n}>
        <div class="rocker">
          ${this.renderKey(e,"volume_down")}
          <output aria-label=${n}>
            ${s===void 0?u:Math.round(s*100)}
          </output>
          ${this.renderKey(e,"volume_up")}
        </div>
        ${this.renderKey(e,"mute")}
      </div>
    `}renderFolded(e){let{keys:s=[]}=e.attributes,n=Object.entries({...ye,others:$r(s)}).filter(([,i])=>i.some(o=>s.includes(o)));return n.length?f`
      <details>
        <summary>${m(this.hass,"more_keys")}<ha-icon icon="mdi:chevron-down"></ha-icon></summary>
        ${n.map(([i,o])=>f`<div class="keys ${i}">${o.map(l=>this.renderKey(e,l))}</div>`)}
      </details>
    `:u}renderKey(e,s){let n=this.pressFor(e,s);if(!n)return u;let{starting_up:i,is_volume_muted:o}=e.attributes,[l,a]=[Ct(this.hass,s),xr[s]],c=_s.includes(s)&&(d=>this.hold.handle(d,n));return f`
      <button
        class="control ${c?"repeats":""}"
        data-key=${s}
        aria-label=${l}
        title=${a?l:u}
        aria-pressed=${(s==="mute"?o:void 0)??u}
        ?disabled=${!k(e)||e.state==="off"||i}
        @click=${c||n}
        @pointerdown=${c||u}
        @keydown=${c||$s}
        @contextmenu=${c?d=>d.preventDefault():u}
      >
        ${a?f`<ha-icon icon=${a}></ha-icon>`:l}
      </button>
    `}pressFor({entity_id:e,attributes:s},n){let{keys:i=[],supported_features:o=0,is_volume_muted:l}=s;if(o&bs&&(n==="volume_up"||n==="volume_down"))return()=>this.call(`media_player.${n}`,e);if(o&vs&&n==="mute"){let a={is_volume_muted:!l};return()=>this.call("media_player.volume_mute",e,a)}if(i.includes(n))return()=>this.call(`${y}.send_key`,e,{key:n})}}});var Pr,xs,bt,Tr=p(()=>{L();qt();Pr="important",xs=" !"+Pr,bt=st(class extends I{constructor(r){if(super(r),r.type!==M.ATTRIBUTE||r.name!=="style"||r.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(r){return Object.keys(r).reduce((t,e)=>{let s=r[e];return s==null?t:t+`${e=e.includes("-")?e:e.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${s};`},"")}update(r,[t]){let{style:e}=r.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(t)),this.render(t);for(let s of this.ft)t[s]==null&&(this.ft.delete(s),s.includes("-")?e.removeProperty(s):e[s]=null);for(let s in t){let n=t[s];if(n!=null){this.ft.add(s);let i=typeof n=="string"&&n.endsWith(xs);s.includes("-")||i?e.setProperty(s,i?n.slice(0,-11):n,i?Pr:""):e[s]=n}}return b}})});var ve=p(()=>{Tr()});var ws,Rr,kr=p(()=>{L();qt();ws={},Rr=st(class extends I{constructor(){super(...arguments),this.ot=ws}render(r,t){return t()}update(r,[t,e]){if(Array.isArray(t)){if(Array.isArray(this.ot)&&this.ot.length===t.length&&t.every((s,n)=>s===this.ot[n]))return b}else if(this.ot===t)return b;return this.ot=Array.isArray(t)?Array.from(t):t,this.render(t,e)}})});var Cr=p(()=>{kr()});function Ft({column:r,row:t,columns:e,rows:s}){return bt({gridArea:`${t+1} / ${r+1} / span ${s} / span ${e}`})}function Ss(r){let[t="",e="",...s]=r.replaceAll(/\s/g,""),n=e+s.join("");return t+(n.match(/\d/)??n.match(/\p{Lu}/u)??[e])[0]}function Or(r,t){let{player:e,temperature:s,...n}=t;return Rr([e,s,JSON.stringify(n),r.localize,r.formatEntityState],()=>e?Es(r,t,e):As(r,t))}function As(r,{place:t}){let e=m(r,"panel_removed");return f`
    <div class="panel removed" style=${Ft(t)} role="img" aria-label=${e} title=${e}>
      <span class="status"><ha-icon icon="mdi:close"></ha-icon><span>${e}</span></span>
    </div>
  `}function Es(r,t,e){let{problems:s,picture:n,temperature:i}=t,[o]=s,l=e.state==="on"&&!e.attributes.starting_up,a=l?e.attributes.source:void 0,c=Z(i),d=i&&c!==void 0&&r.formatEntityState(i),[h,v]=[Ot(r,e),Ht(r,s)],_=n&&m(r,"shared_picture",{...n}),F=e.attributes.starting_up?"mdi:timer-sand":"mdi:power",Yt=o?Mt[o]:!a&&!l&&F;return f`
    <button
      class="panel ${l?"lit":""} ${n?"shared":""} ${o?"problem":""}"
      style=${Ft(t.place)}
      tabindex=${t.tabStop?0:-1}
      aria-label=${g(e)}
      title=${ft(g(e),v,h,a,d,_)}
      @click=${Br=>Q(Br.target,e.entity_id)}
    >
      <span class="name">${g(e)}</span>
      <span class="status">
        ${Yt?f`<ha-icon icon=${Yt}></ha-icon>`:u}
        <span>${v||a||h}</span>
        ${Yt?u:f`<span class="short">${Ss(a??h)}</span>`}
      </span>
      <span class="details">
        <span>${ft(o?a??h:a&&h,d)}</span>
        <span class="short">${c===void 0?u:`${Math.round(c)}\xB0`}</span>
      </span>
    </button>
  `}var Mr=p(()=>{"use strict";E();Cr();ve();$();gt();w()});var Hr,Lr=p(()=>{"use strict";E();Hr=S`
  .frame {
    container-type: inline-size;
    overflow-x: auto;
  }
  /* Panels are 16:9 where there is room. A tall wall is narrowed, to fit the screen. */
  .grid {
    --gap: clamp(2px, 12px / var(--columns), 6px);
    --width: min(100cqw, max(var(--columns) * 64px, 110vh * var(--columns) / var(--rows)));
    --height: max(30px, var(--width) / var(--columns) * 9 / 16);
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(18px, 1fr));
    grid-template-rows: repeat(var(--rows), var(--height));
    gap: var(--gap);
    width: var(--width);
    margin-inline: auto;
    direction: ltr;
  }
  .picture,
  .panel {
    border-radius: calc(var(--gap) + 2px);
  }
  .picture,
  .panel.lit:not(.shared, .problem) {
    background: linear-gradient(
      135deg,
      color-mix(in srgb, var(--active) 32%, transparent),
      color-mix(in srgb, var(--active) 10%, transparent)
    );
    outline: 1px solid var(--active);
    outline-offset: -1px;
  }

  .panel {
    --mdc-icon-size: 16px;
    container-type: size;
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    overflow: hidden;
    background: color-mix(in srgb, var(--disabled-color) 25%, var(--card-background-color));
    line-height: 1.35;
  }
  .panel.lit.shared:not(.problem) {
    background: none;
  }
  .panel.problem {
    background: color-mix(in srgb, var(--error-color) 18%, var(--card-background-color));
    outline: 2px solid var(--error-color);
    outline-offset: -2px;
  }
  .panel.problem ha-icon {
    color: var(--error-color);
  }
  .panel.removed {
    border: 1px dashed;
    background: none;
    color: var(--secondary-text-color);
  }
  .frame .grid button.panel:is(:hover, :focus-visible) {
    outline: 2px solid var(--primary-text-color);
    outline-offset: -2px;
  }

  .panel > span {
    max-width: 100%;
    padding-inline: 4px;
    font-size: var(--small);
  }
  .panel span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .panel > .name {
    font-size: inherit;
    font-weight: 500;
  }
  .status,
  .details {
    display: flex;
    flex: none;
    align-items: center;
    gap: 3px;
  }
  .short {
    display: none;
  }

  /* As a panel shrinks it drops its name, and then its words. Its tooltip keeps them all. */
  @container (height < 54px) {
    .panel > .name {
      display: none;
    }
    .panel > span {
      padding-inline: 1px;
      font-size: 11px;
      line-height: 1.2;
    }
    .panel .details > span:not(.short),
    .panel .status > ha-icon + span {
      display: none;
    }
    .details .short {
      display: block;
    }
  }
  @container (width < 48px) {
    .panel > span {
      padding: 0;
      font-size: 10px;
    }
    .panel .status > span:not(.short) {
      display: none;
    }
    .status .short {
      display: block;
      font-weight: 500;
      text-overflow: clip;
    }
  }

  .controls {
    display: grid;
    grid-template-columns: 3fr 2fr;
    gap: 12px 8px;
  }
  .identify {
    padding-inline: 12px;
  }
  .slider {
    position: relative;
    display: grid;
  }
  .slider input {
    width: 100%;
    height: 44px;
    margin: 0;
    border-radius: var(--radius);
    appearance: none;
    background:
      linear-gradient(to right, var(--active-fill) var(--filled), transparent 0),
      var(--fill);
    cursor: pointer;
    direction: ltr;
    touch-action: pan-y;
  }
  .slider input::-webkit-slider-thumb {
    width: 4px;
    height: 44px;
    appearance: none;
    opacity: 0;
  }
  .slider input::-moz-range-thumb {
    width: 4px;
    opacity: 0;
  }
  .slider > span {
    position: absolute;
    inset: 0 12px;
    display: flex;
    align-items: center;
    gap: 10px;
    pointer-events: none;
  }
  .slider .secondary {
    flex: 1;
    font-size: inherit;
  }
  .slider :disabled + span {
    color: var(--disabled-text-color);
  }
`});function Ts(r,{column:t,row:e}){let[s,n]=[t-r.column,e-r.row];return s>=0&&s<r.columns&&n>=0&&n<r.rows}function Rs(r,t){let e={ArrowLeft:-1,ArrowRight:1,ArrowUp:-t,ArrowDown:t}[r.key];if(!e)return;r.preventDefault();let s=[...r.currentTarget.querySelectorAll(".panel")],n=s.indexOf(r.target)+e;for(;s[n]?.matches(".removed");)n+=e;s[n]?.focus()}var Ps,Gt,Nr=p(()=>{"use strict";E();he();ve();fe();$();de();gt();C();jt();w();Mr();Lr();Ps=16;Gt=class extends H{static{this.role="wall"}static{this.styles=[tt,Dt,Hr]}getCardSize(){return 8}getGridOptions(){return{columns:"full",rows:"auto",min_columns:9}}shownDevices(){let t=this.hass.states[this.entityId]?.attributes.panels??[];return[this.entityId,...t.filter(e=>e!==null)]}renderPlayer(t){let e=this.entity("layout")?.attributes.pictures??[],s=this.panels(t,e),n=s.flatMap(({player:i,problems:o})=>i&&o.length?Nt(this.hass,i,o):[]);return f`
      ${this.renderHeader(t,"mdi:view-grid")} ${this.renderGrid(t,s,e)}
      ${It(this.hass,n)}
      <div class="controls">
        ${this.renderLayouts()} ${this.renderSources(t)} ${this.renderBacklight()}
        ${this.renderIdentify()}
      </div>
    `}entity(t){return P(this.hass,this.entityId,t)}entityName(t,e){return this.hass.localize(`component.${y}.entity.${t}.${e}.name`)}panels(t,e){let{hass:s}=this,{columns:n=1,panels:i=[]}=t.attributes,o=Lt(s,t),l=i.findIndex(a=>a&&s.states[a]);return i.map((a,c)=>{let d=a??"",h=s.states[d],v={column:c%n,row:Math.floor(c/n),columns:1,rows:1};return{place:v,player:h,temperature:P(s,d,"temperature"),problems:h?.state==="unavailable"?["unavailable"]:o[d]??[],picture:e.find(_=>Ts(_,v)),tabStop:i.length<=Ps||c===l}})}renderGrid(t,e,s){let{columns:n,rows:i}=t.attributes;return!n||!i?u:f`
      <div class="frame">
        <div
          class="grid"
          role="group"
          aria-label=${m(this.hass,"panels")}
          style=${bt({"--columns":n,"--rows":i})}
          @keydown=${o=>Rs(o,n)}
        >
          ${s.map(o=>f`<div class="picture" style=${Ft(o)}></div>`)}
          ${e.map(o=>Or(this.hass,o))}
        </div>
      </div>
    `}renderLayouts(){let t=this.entity("layout");return t?this.renderMenu({label:this.entityName("select","layout"),icon:"mdi:view-dashboard-outline",value:t.state,options:t.attributes.options??[],format:e=>this.hass.formatEntityState(t,e),disabled:!k(t),choose:e=>this.call("select.select_option",t.entity_id,{option:e})}):u}renderBacklight(){let t=this.entity("backlight");if(!t)return u;let{min:e=0,max:s=100}=t.attributes,n=this.pending.backlight??Z(t)?.toString(),i=this.entityName("number","backlight"),o=c=>c.target.value,l=c=>{let d=this.call("number.set_value",t.entity_id,{value:Number(c)});this.showUntilDone("backlight",c,d)},a=100*(Number(n??e)-e)/(s-e);return f`
      <div class="slider" style=${bt({"--filled":`${a}%`})}>
        <input
          type="range"
          aria-label=${i}
          min=${e}
          max=${s}
          .value=${vt(n??String(e))}
          ?disabled=${!k(t)}
          @input=${c=>this.setPending("backlight",o(c))}
          @change=${c=>l(o(c))}
        />
        <span aria-hidden="true">
          <ha-icon icon="mdi:brightness-6"></ha-icon>
          <span class="secondary">${i}</span>
          ${n}
        </span>
      </div>
    `}renderIdentify(){let t=this.entity("identify");if(!t)return u;let e=()=>{this.pending.identify||this.showUntilDone("identify","running",this.call("button.press",t.entity_id))};return f`
      <button
        class="control identify ${this.pending.identify?"busy":""}"
        ?disabled=${!k(t)}
        @click=${e}
      >
        <ha-icon icon="mdi:crosshairs-question"></ha-icon>${m(this.hass,"identify")}
      </button>
    `}}});var Cs={};function be(r,t){let e=s=>{let n=mt();return n?m(n,s):""};return{get name(){return e(r)||t},get description(){return e(`${r}_description`)}}}function Ir(r,t,e){customElements.define(r,t);let s=(n,i)=>ht(n,i)===t.role?{config:{type:`custom:${r}`,entity:i}}:null;window.customCards??=[],window.customCards.push(Object.assign(e,{type:r,preview:!0,getEntitySuggestion:s}))}function Dr(){let r=mt();r?.config?N(r):document.querySelector("home-assistant")&&setTimeout(Dr,ks)}var Ur,ks,jr=p(()=>{"use strict";Qe();hr();$();C();Er();w();Nr();Ur="ll-strategy-dashboard-lg-rs232",ks=250;customElements.get(Ur)||(Ir("lg-rs232-remote",Vt,be("remote_card","LG display remote")),Ir("lg-rs232-wall",Gt,be("wall_card","LG video wall")),customElements.define("lg-rs232-attention",et),customElements.define(Ur,zt),window.customStrategies??=[],window.customStrategies.push(Object.assign(be("dashboard","LG displays"),{type:"lg-rs232",strategyType:"dashboard"})),Dr())});var Os=document.querySelector("home-assistant"),Ms=Os?customElements.whenDefined("home-assistant"):Promise.resolve();Ms.then(()=>Promise.resolve().then(()=>(jr(),Cs)));
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
lit-html/directive.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directive-helpers.js:
lit-html/directives/live.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/style-map.js:
lit-html/directives/guard.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
